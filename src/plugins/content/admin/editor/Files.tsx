import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { api } from '../../../../panel/api/client';
import { useRows } from '../../../../panel/api/queries';
import { useDialog } from '../../../../panel/components/Dialog';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { Empty, Loaded } from '../../../../panel/components/states';
import { fileSize } from '../../../../panel/format';
import { useCan } from '../../../../panel/permissions';
import type { Attachment } from '../../../../contracts/attachments';
import { LIMITS } from '../../../../contracts/limits';
import { attachmentMarkdown } from './markdown-links';
import type { Editing } from './use-editing';
import { storedAddress } from '../../../../panel/api/whereabouts';

export function Files({ editing: { state, source, readOnly } }: { editing: Editing }): ReactNode {
  const id = state.saved?.id;
  const files = useRows(
    'GET /api/items/:id/attachments',
    id ? { params: { id }, query: { size: LIMITS.maxPageSize } } : null,
  );
  const moderates = useCan()('Content.EditAny');
  const { dialog, open, close } = useDialog();
  const none = <Empty title="No files">Paste or drop a file into the text to attach it.</Empty>;

  function remove(file: Attachment): void {
    open(
      <FormDialog
        title={`Remove ${file.name}`}
        action="Remove"
        danger
        onSubmit={() => api.call('DELETE /api/attachments/:id', { params: { id: file.id } })}
        onClose={close}
      >
        <p>Links to it stop working{file.published && ', on the published page too'}.</p>
      </FormDialog>,
    );
  }

  function row(file: Attachment): ReactNode {
    return (
      <li key={file.id}>
        <div className="hub-grow">
          <a className="hub-link" href={file.url} target="_blank" rel="noreferrer">
            {file.name}
          </a>
          <p className="hub-muted hub-small">
            {fileSize(file.size)}
            {!state.form.markdown.includes(storedAddress(file.url)) && ' · not used in the text'}
          </p>
        </div>
        {!readOnly && (
          <Button
            variant="tertiary"
            aria-label={`Insert ${file.name}`}
            onClick={() => void source.insert(attachmentMarkdown(file))}
          >
            Insert
          </Button>
        )}
        {!readOnly && (moderates || !file.published) && (
          <Button variant="danger-light" aria-label={`Remove ${file.name}`} onClick={() => remove(file)}>
            Remove
          </Button>
        )}
      </li>
    );
  }

  if (!id) return none;
  return (
    <>
      <Loaded query={files}>
        {({ rows }) =>
          rows.length === 0 ? none : <ul className="hub-list editor-files">{rows.map(row)}</ul>
        }
      </Loaded>
      {dialog}
    </>
  );
}
