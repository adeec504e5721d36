import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import type { Column } from '../../../panel/components/DataTable';
import { useDialog } from '../../../panel/components/Dialog';
import { PagedTable } from '../../../panel/components/PagedTable';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { collectionColumn } from '../../../panel/items/columns';
import { pathTo } from '../../../panel/paths';
import type { ImportSummary } from '../../../contracts/imports';
import { ImportDialog } from './ImportDialog';
import { ImportStatus, isUnderWay, POLL_MS } from './ImportStatus';

const COLUMNS: Column<ImportSummary>[] = [
  {
    name: 'File',
    cell: ({ id, fileName }) => (
      <Link to={pathTo('import', id)} className="hub-link">
        {fileName}
      </Link>
    ),
  },
  collectionColumn,
  { name: 'Status', kind: 'short', cell: (task) => <ImportStatus task={task} /> },
  { name: 'Started', kind: 'short', cell: ({ createdAt }) => <When time={createdAt} /> },
  { name: 'Pages', kind: 'number', cell: ({ progress }) => progress.total.toLocaleString('en') },
];

export default function ImportsPage(): ReactNode {
  const { dialog, open, close } = useDialog();
  const tasks = useRows(
    'GET /api/imports',
    { query: useViewState().paging },
    { refreshInterval: (latest) => (latest?.rows.some(isUnderWay) ? POLL_MS : 0) },
  );
  return (
    <PageFrame
      title="Imports"
      subtitle="Bring in a folder of Markdown with its images. Importing it again changes only what differs."
      actions={<AddButton onClick={() => open(<ImportDialog onClose={close} />)}>Import a zip</AddButton>}
    >
      <PagedTable
        label="Imports"
        query={tasks}
        columns={COLUMNS}
        keyOf={({ id }) => id}
        empty={<Empty title="No zip has been imported yet" />}
      />
      {dialog}
    </PageFrame>
  );
}
