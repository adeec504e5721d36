import { Button } from '@strapi/design-system';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../../contracts/limits';
import type { TemplateFields } from '../../../../contracts/templates';
import { api } from '../../../../panel/api/client';
import { LongTextField, TextField, type Bound } from '../../../../panel/components/fields';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { STARTERS } from './starters';

interface Props {
  collectionId: string;
  /** With an id, the template to change. Without, what a new one starts out with. */
  template?: TemplateFields & { id?: string };
  onClose: () => void;
}

type Form = Record<keyof TemplateFields, string>;

function formOf({
  name = '',
  description = '',
  markdown = '',
  tags = [],
}: Partial<TemplateFields> = {}): Form {
  return { name, description, markdown, tags: tags.join(', ') };
}

export function TemplateDialog({ collectionId, template, onClose }: Props): ReactNode {
  const [form, setForm] = useState(formOf(template));
  const id = template?.id;
  const bind = (name: keyof Form): Bound<string> => ({
    name,
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });

  function save(): Promise<unknown> {
    const body = { ...form, tags: form.tags.split(',').flatMap((tag) => tag.trim() || []) };
    return id
      ? api.call('PATCH /api/templates/:id', { params: { id }, body })
      : api.call('POST /api/collections/:idOrSlug/templates', { params: { idOrSlug: collectionId }, body });
  }

  return (
    <FormDialog
      title={id ? `Edit ${template.name}` : 'New template'}
      action={id ? 'Save' : 'Add template'}
      success="The template is saved."
      onSubmit={save}
      onClose={onClose}
    >
      {!template && (
        <div className="hub-row" role="group" aria-label="Begin with">
          <span className="hub-muted">Begin with</span>
          {STARTERS.map((starter) => (
            <Button
              key={starter.name}
              type="button"
              variant="tertiary"
              onClick={() => setForm(formOf(starter))}
            >
              {starter.name}
            </Button>
          ))}
        </div>
      )}
      <div className="hub-pair">
        <TextField label="Name" required maxLength={LIMITS.nameLength} {...bind('name')} />
        <TextField label="Tags" placeholder="Parted by commas" {...bind('tags')} />
      </div>
      <TextField label="When to use it" maxLength={LIMITS.descriptionLength} {...bind('description')} />
      <div className="hub-template-text">
        <LongTextField
          label="Markdown"
          hint="{{date}} and {{author}} are filled in when a page is started."
          maxLength={LIMITS.templateLength}
          {...bind('markdown')}
        />
      </div>
    </FormDialog>
  );
}
