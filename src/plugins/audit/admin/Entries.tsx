import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { filterOf } from '../../../panel/api/filter';
import { useRows } from '../../../panel/api/queries';
import { Facts } from '../../../panel/components/Card';
import type { Column } from '../../../panel/components/DataTable';
import { Dialog, useDialog } from '../../../panel/components/Dialog';
import { PagedTable } from '../../../panel/components/PagedTable';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { fullTime, inWords } from '../../../panel/format';
import { pathTo } from '../../../panel/paths';
import type { AuditEntry } from '../../../contracts/audit';

const WAYS: Record<string, string> = { api: 'API', key: 'API key', cli: 'Command line' };

export function kindName(kind: string): string {
  return kind === 'item' ? 'Page' : inWords(kind);
}

function subject({ kind, refId, snapshot: { title, name, email, slug } }: AuditEntry): ReactNode {
  if (kind === 'item' && title === undefined)
    return <span className="hub-muted">Erased text, of page {refId.slice(0, 8)}</span>;
  const text = [title, email, name, slug].find((value) => typeof value === 'string');
  if (kind !== 'item') return text ? `${kindName(kind)}: ${text}` : kindName(kind);
  return (
    <Link to={pathTo('history', refId)} className="hub-link" dir="auto">
      {text ?? refId}
    </Link>
  );
}

function EntryDialog({ entry, onClose }: { entry: AuditEntry; onClose: () => void }): ReactNode {
  const { operation, at, byEmail, via, note, hash, snapshot, erasedAt } = entry;
  return (
    <Dialog wide title={`Entry ${entry.version}: ${inWords(operation)}`} onClose={onClose}>
      <div className="hub-dialog-body hub-stack" tabIndex={0}>
        <Facts
          facts={{
            Subject: subject(entry),
            When: fullTime(at),
            By: byEmail,
            Through: WAYS[via] ?? inWords(via),
            Note: note,
            'Words erased': erasedAt && fullTime(erasedAt),
            Hash: <span className="hub-code">{hash}</span>,
          }}
        />
        <pre className="hub-sheet hub-source">{JSON.stringify(snapshot, null, 2)}</pre>
      </div>
    </Dialog>
  );
}

/** The trail's entries that match the terms, newest first. */
export function Entries({ terms }: { terms: Record<string, string | undefined> }): ReactNode {
  const entries = useRows('GET /api/audit', { query: { ...useViewState().paging, filter: filterOf(terms) } });
  const { dialog, open, close } = useDialog();
  const columns: Column<AuditEntry>[] = [
    {
      name: 'Subject',
      cell: terms.refId ? ({ snapshot }) => <strong>Version {String(snapshot.version)}</strong> : subject,
    },
    {
      name: 'Change',
      cell: ({ operation, note }) => (
        <>
          {inWords(operation)}
          {note && <p className="hub-muted hub-small">{note}</p>}
        </>
      ),
    },
    {
      name: 'By',
      kind: 'short',
      cell: ({ byEmail }) => <span className="hub-clip">{byEmail ?? 'The hub'}</span>,
    },
    { name: 'Through', kind: 'short', cell: ({ via }) => WAYS[via] ?? inWords(via) },
    { name: 'When', kind: 'short', cell: ({ at }) => <When time={at} /> },
    {
      name: 'Actions',
      kind: 'actions',
      cell: (entry) => (
        <Button variant="ghost" onClick={() => open(<EntryDialog entry={entry} onClose={close} />)}>
          Details
        </Button>
      ),
    },
  ];
  return (
    <>
      <PagedTable
        label="Audit entries"
        query={entries}
        columns={columns}
        keyOf={({ hash }) => hash}
        empty={<Empty title="No entry matches" />}
      />
      {dialog}
    </>
  );
}
