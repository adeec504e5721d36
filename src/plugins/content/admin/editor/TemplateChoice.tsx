import { Button } from '@strapi/design-system';
import { useState, type ReactNode } from 'react';
import { fillTemplate, type Template } from '../../../../contracts/templates';
import { useAnswer } from '../../../../panel/api/queries';
import { useMember } from '../../../../panel/member';
import type { Editing } from './use-editing';

/** Offered until the author has written something, which a template must never replace. */
export function TemplateChoice({ editing: { draft, state } }: { editing: Editing }): ReactNode {
  const { name, email } = useMember();
  const { collectionId, markdown, tags } = state.form;
  const [taken, setTaken] = useState<Pick<Template, 'id' | 'markdown' | 'tags'>>();
  const isBlank = !state.saved && (markdown.trim() === '' || markdown === taken?.markdown);
  const { data: templates = [] } = useAnswer(
    'GET /api/collections/:idOrSlug/templates',
    isBlank ? { params: { idOrSlug: collectionId } } : null,
  );
  if (templates.length === 0) return null;

  function take(template: Template): void {
    // Swedish writes a date as ISO does, and this one is the author's own day.
    const text = fillTemplate(template.markdown, {
      date: new Date().toLocaleDateString('sv'),
      author: name ?? email,
    });
    const own = tags.filter((tag) => !taken?.tags.includes(tag));
    draft.change({ markdown: text, tags: [...new Set([...own, ...template.tags])] });
    setTaken({ ...template, markdown: text });
  }

  return (
    <div className="hub-row" role="group" aria-label="Start from a template">
      <span className="hub-muted">Start from</span>
      {templates.map((template) => (
        <Button
          key={template.id}
          variant={template.id === taken?.id && markdown !== '' ? 'secondary' : 'tertiary'}
          title={template.description}
          onClick={() => take(template)}
        >
          {template.name}
        </Button>
      ))}
    </div>
  );
}
