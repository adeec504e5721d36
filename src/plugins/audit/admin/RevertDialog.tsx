import { useState, type ReactNode } from 'react';
import { api } from '../../../panel/api/client';
import { filterOf } from '../../../panel/api/filter';
import { CheckField } from '../../../panel/components/fields';
import { NoteDialog } from '../../../panel/components/FormDialog';
import { LIMITS } from '../../../contracts/limits';

/** The API reverts to an audit entry, and any entry about the version will do. */
async function entryOf(id: string, version: number): Promise<number> {
  for (let page = 1; ; page++) {
    const query = { page, size: LIMITS.maxPageSize, filter: filterOf({ kind: 'item', refId: id }) };
    const entries = await api.call('GET /api/audit', { query });
    if (entries.length === 0) throw new Error(`The audit trail has no entry for version ${version}.`);
    const entry = entries.find(({ snapshot }) => snapshot.version === version);
    if (entry) return entry.version;
  }
}

interface Props {
  id: string;
  version: number;
  onClose: () => void;
}

export function RevertDialog({ id, version, onClose }: Props): ReactNode {
  const [publish, setPublish] = useState(true);
  async function revert(note: string): Promise<void> {
    await api.call('POST /api/items/:id/audit/revert', {
      params: { id },
      body: {
        version: await entryOf(id, version),
        note: note || undefined,
        targetSet: publish ? 'root' : 'moderation.draft',
      },
    });
  }
  return (
    <NoteDialog
      title={`Revert to version ${version}`}
      action="Revert"
      success={`The text of version ${version} is ${publish ? 'published' : 'now the draft'}.`}
      onSubmit={revert}
      onClose={onClose}
    >
      <p>Its text is added as a new version. No version is lost.</p>
      <CheckField
        label="Publish it at once"
        hint="Otherwise it becomes the draft."
        value={publish}
        onChange={setPublish}
      />
    </NoteDialog>
  );
}
