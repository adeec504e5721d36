import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { Choices } from '../../../panel/components/Choices';
import { PagedTable } from '../../../panel/components/PagedTable';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { calendarDay } from '../../../panel/format';
import { collectionColumn, titleColumn } from '../../../panel/items/columns';
import { CollectionFilter } from '../../../panel/items/ItemFilters';
import { pathTo } from '../../../panel/paths';

interface Props {
  query: { page: number; size: number; collection?: string };
}

function BrokenLinks({ query }: Props): ReactNode {
  return (
    <PagedTable
      label="Broken links"
      query={useRows('GET /api/reports/broken-links', { query })}
      empty={<Empty title="No broken links">Every link between published pages leads somewhere.</Empty>}
      columns={[
        {
          name: 'Page',
          cell: ({ itemId, title }) => (
            <Link to={pathTo('editor', itemId)} className="hub-link" dir="auto">
              {title}
            </Link>
          ),
        },
        { name: 'Links to', cell: ({ target }) => <span className="hub-code">{target}</span> },
        collectionColumn,
      ]}
    />
  );
}

function StalePages({ query }: Props): ReactNode {
  return (
    <PagedTable
      label="Stale pages"
      query={useRows('GET /api/reports/stale', { query })}
      empty={<Empty title="No stale pages">A page is listed here once its review date has passed.</Empty>}
      columns={[
        titleColumn(({ id }) => pathTo('editor', id)),
        collectionColumn,
        { name: 'Review was due', kind: 'short', cell: ({ reviewBy }) => reviewBy && calendarDay(reviewBy) },
      ]}
    />
  );
}

export default function ReportsPage(): ReactNode {
  const view = useViewState();
  const report = view.bind('report', 'links');
  const Report = report.value === 'stale' ? StalePages : BrokenLinks;
  return (
    <PageFrame title="Reports" subtitle="Published pages that need mending.">
      <Choices label="Report" options={{ links: 'Broken links', stale: 'Stale pages' }} {...report} />
      <div className="hub-filters">
        <CollectionFilter />
      </div>
      <Report query={{ ...view.paging, collection: view.get('collection') }} />
    </PageFrame>
  );
}
