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
import { useCan } from '../../../panel/permissions';
import { slots } from '../../../panel/slots';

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
  const can = useCan();
  const added = slots.reports.filter(({ capability }) => can(capability));
  const options = {
    links: 'Broken links',
    stale: 'Stale pages',
    ...Object.fromEntries(added.map(({ name, label }) => [name, label])),
  };
  const chosen = Object.keys(options).find((name) => name === view.get('report')) ?? 'links';
  const Added = added.find(({ name }) => name === chosen)?.Component;
  const Report = chosen === 'stale' ? StalePages : BrokenLinks;
  return (
    <PageFrame title="Reports" subtitle="What needs mending, and what is missing.">
      <Choices
        label="Report"
        options={options}
        value={chosen}
        onChange={(report) => view.set({ report, sort: '' })}
      />
      {Added ? (
        <Added />
      ) : (
        <>
          <div className="hub-filters">
            <CollectionFilter />
          </div>
          <Report query={{ ...view.paging, collection: view.get('collection') }} />
        </>
      )}
    </PageFrame>
  );
}
