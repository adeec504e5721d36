import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { useRows } from '../../../panel/api/queries';
import { useDialog } from '../../../panel/components/Dialog';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { collectionColumn, timeColumn, titleColumn } from '../../../panel/items/columns';
import { ItemFilters, itemQuery } from '../../../panel/items/ItemFilters';
import { ItemTable } from '../../../panel/items/ItemTable';
import { StatusLabel } from '../../../panel/items/StatusLabel';
import { pathTo } from '../../../panel/paths';
import { useCan } from '../../../panel/permissions';
import { EraseItemsDialog, EraseSelected } from './EraseItems';

export default function TrashPage(): ReactNode {
  const pages = useRows('GET /api/items/deleted', { query: itemQuery(useViewState()) });
  const erases = useCan()('Tenant.Admin');
  const { dialog, open, close } = useDialog();
  return (
    <PageFrame
      title="Trash"
      subtitle="A page stays here until an admin erases it. A restored one goes back to the state that it had."
    >
      <ItemFilters />
      <ItemTable
        label="Deleted pages"
        query={pages}
        empty={<Empty title="The trash is empty" />}
        columns={[
          titleColumn(({ id }) => `${pathTo('history', id)}?from=trash`),
          collectionColumn,
          { name: 'Was', kind: 'short', cell: (item) => <StatusLabel item={item} /> },
          timeColumn('Deleted', 'deletedAt'),
        ]}
        bulkActions={
          erases ? [{ label: 'Erase for good', capability: 'Tenant.Admin', Component: EraseSelected }] : []
        }
        actions={(item, steps) => (
          <>
            <Button
              variant="tertiary"
              aria-label={`Restore ${item.title}`}
              onClick={() => steps.start('restore', [item])}
            >
              Restore
            </Button>
            {erases && (
              <Button
                variant="danger-light"
                aria-label={`Erase ${item.title}`}
                onClick={() => open(<EraseItemsDialog items={[item]} onClose={close} />)}
              >
                Erase
              </Button>
            )}
          </>
        )}
      />
      {dialog}
    </PageFrame>
  );
}
