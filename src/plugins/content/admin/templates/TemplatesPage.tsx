import type { ReactNode } from 'react';
import type { Template } from '../../../../contracts/templates';
import { api } from '../../../../panel/api/client';
import { useAnswer } from '../../../../panel/api/queries';
import { AddButton } from '../../../../panel/components/AddButton';
import { useDialog } from '../../../../panel/components/Dialog';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { PageFrame } from '../../../../panel/components/PageFrame';
import { RowMenu } from '../../../../panel/components/RowMenu';
import { Empty, Loaded } from '../../../../panel/components/states';
import { PATHS } from '../../../../panel/paths';
import { OneCollection, useChosenCollection } from '../collections/OneCollection';
import { TemplateDialog } from './TemplateDialog';

export default function TemplatesPage(): ReactNode {
  const { dialog, open, close } = useDialog();
  const collectionId = useChosenCollection()?.id ?? '';
  const templates = useAnswer(
    'GET /api/collections/:idOrSlug/templates',
    collectionId ? { params: { idOrSlug: collectionId } } : null,
  );
  const edit = (template?: Template): void =>
    open(<TemplateDialog collectionId={collectionId} template={template} onClose={close} />);

  function row(template: Template): ReactNode {
    const { id, name, description } = template;
    const remove = (
      <FormDialog
        title={`Delete ${name}`}
        action="Delete"
        success="The template is deleted."
        danger
        onSubmit={() => api.call('DELETE /api/templates/:id', { params: { id } })}
        onClose={close}
      >
        <p>It cannot be restored. Pages that started from it stay as they are.</p>
      </FormDialog>
    );
    return (
      <li key={id}>
        <div className="hub-grow">
          <strong dir="auto">{name}</strong>
          <p className="hub-muted hub-small">{description}</p>
        </div>
        <RowMenu
          label={`Actions for ${name}`}
          entries={[
            { label: 'Edit', onSelect: () => edit(template) },
            { label: 'Delete', danger: true, onSelect: () => open(remove) },
          ]}
        />
      </li>
    );
  }

  return (
    <PageFrame
      title="Templates"
      width="narrow"
      back={{ to: PATHS.collections, label: 'Collections' }}
      subtitle="Authors are offered these when they start a page in the collection."
      actions={collectionId && <AddButton onClick={() => edit()}>New template</AddButton>}
    >
      <OneCollection>
        {() => (
          <Loaded query={templates}>
            {(all) =>
              all.length === 0 ? (
                <Empty title="No templates yet">
                  Add one, or choose “Save as a template” in a page’s editor.
                </Empty>
              ) : (
                <ul className="hub-card hub-list hub-alone" aria-label="Templates">
                  {all.map(row)}
                </ul>
              )
            }
          </Loaded>
        )}
      </OneCollection>
      {dialog}
    </PageFrame>
  );
}
