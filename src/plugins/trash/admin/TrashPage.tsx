import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { useRows } from '../../../panel/api/queries';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { collectionColumn, timeColumn, titleColumn } from '../../../panel/items/columns';
import { ItemFilters, itemQuery } from '../../../panel/items/ItemFilters';
import { ItemTable } from '../../../panel/items/ItemTable';
import { StatusLabel } from '../../../panel/items/StatusLabel';
import { pathTo } from '../../../panel/paths';

export default function TrashPage(): ReactNode {
  const pages = useRows('GET /api/items/deleted', { query: itemQuery(useViewState()) });
  return (
    <PageFrame
      title="Trash"
      subtitle="Nothing is ever deleted for good. A restored page goes back to the state that it had."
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
        actions={(item, steps) => (
          <Button
            variant="tertiary"
            aria-label={`Restore ${item.title}`}
            onClick={() => steps.start('restore', [item])}
          >
            Restore
          </Button>
        )}
      />
    </PageFrame>
  );
}
