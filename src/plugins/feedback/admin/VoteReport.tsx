import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { PagedTable } from '../../../panel/components/PagedTable';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { collectionColumn } from '../../../panel/items/columns';
import { CollectionFilter } from '../../../panel/items/ItemFilters';
import { pathTo } from '../../../panel/paths';

export function VoteReport(): ReactNode {
  const view = useViewState();
  const query = { ...view.paging, sort: view.get('sort'), collection: view.get('collection') };
  return (
    <>
      <div className="hub-filters">
        <CollectionFilter />
      </div>
      <PagedTable
        label="Feedback"
        query={useRows('GET /api/reports/feedback', { query })}
        order={view.bind('sort')}
        empty={
          <Empty title="No feedback">Readers are asked at the foot of each page whether it helped.</Empty>
        }
        columns={[
          {
            name: 'Page',
            sort: 'title',
            cell: ({ itemId, title }) => (
              <Link to={pathTo('editor', itemId)} className="hub-link" dir="auto">
                {title}
              </Link>
            ),
          },
          collectionColumn,
          { name: 'Helpful', kind: 'number', sort: 'helpful', cell: ({ helpful }) => helpful },
          { name: 'Not helpful', kind: 'number', sort: 'unhelpful', cell: ({ unhelpful }) => unhelpful },
        ]}
      />
    </>
  );
}
