import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { EraseOptions, Trace } from '../../../contracts/erasure';
import { api } from '../../../panel/api/client';
import { useDialog } from '../../../panel/components/Dialog';
import { Label } from '../../../panel/components/Label';
import { counted } from '../../../panel/format';
import { useCollectionName } from '../../../panel/items/collections';
import { EraseDialog } from '../../../panel/items/EraseDialog';
import { pathTo } from '../../../panel/paths';

interface Props {
  trace: Trace;
  text: string;
  /** After an erasure, whole or in part. */
  onChanged: () => void;
}

function numbered(versions: number[]): string {
  return `version${versions.length === 1 ? '' : 's'} ${versions.join(', ')}`;
}

async function eraseVersions(id: string, versions: number[], body: EraseOptions): Promise<void> {
  for (const version of versions) {
    const params = { id, n: String(version) };
    await api.call('DELETE /api/items/:id/versions/:n/soft', { params, body: {} });
    await api.call('POST /api/items/:id/versions/:n/erase', { params, body });
  }
}

export function TraceRow({ trace, text, onChanged }: Props): ReactNode {
  const { itemId: id, title, deleted, versions, attachments } = trace;
  const { dialog, open, close } = useDialog();
  const collection = useCollectionName()(trace.collectionId);
  const current = versions.flatMap((one) => one.current ?? []);
  const old = versions.filter((one) => one.current === null).map(({ version }) => version);
  const erasable = deleted ? 'the page' : old.length > 0 && counted(old.length, 'old version');

  const erase = (body: EraseOptions): Promise<unknown> =>
    (deleted
      ? api.call('POST /api/items/:id/erase', { params: { id }, body })
      : eraseVersions(id, old, body)
    ).finally(onChanged);
  const asking = (
    <EraseDialog
      title={`Erase ${erasable}`}
      action="Erase for good"
      success="It was erased."
      phrases={[text]}
      onSubmit={erase}
      onClose={close}
    >
      <p>
        {deleted
          ? `“${title}” goes, with every version and attachment.`
          : `This takes ${numbered(old)} of “${title}”, with the attachments that no other version links to.`}
      </p>
    </EraseDialog>
  );
  return (
    <li className="hub-row">
      <div className="hub-grow">
        <div className="hub-row">
          <Link
            to={`${pathTo('history', id)}${deleted ? '?from=trash' : ''}`}
            className="hub-link"
            dir="auto"
          >
            {title}
          </Link>
          {deleted && <Label tone="danger">In the trash</Label>}
        </div>
        <p className="hub-muted hub-small">
          {collection}
          {versions.length > 0 && ` · ${numbered(versions.map(({ version }) => version))}`}
          {attachments.map(({ name, version }) => ` · ${name}, attached to version ${version}`)}
        </p>
        {!deleted && current.length > 0 && (
          <p className="hub-quote">
            The {current.map((one) => (one === 'draft' ? 'open draft' : 'published text')).join(' and the ')}{' '}
            still {current.length === 1 ? 'has' : 'have'} it.{' '}
            <Link to={pathTo('editor', id)}>Edit it out</Link>, or move the page to the trash.
          </p>
        )}
        {!deleted && attachments.length > 0 && (
          <p className="hub-quote">
            A file goes when the version that it was attached to is erased, in the page’s history.
          </p>
        )}
      </div>
      {erasable && (
        <Button variant="danger-light" onClick={() => open(asking)}>
          {`Erase ${erasable}`}
        </Button>
      )}
      {dialog}
    </li>
  );
}
