import type { ReactNode } from 'react';
import { LIMITS } from '../../../contracts/limits';
import { useRows } from '../../../panel/api/queries';
import { SelectField } from '../../../panel/components/fields';
import { PagedTable } from '../../../panel/components/PagedTable';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';

export function SearchReport(): ReactNode {
  const view = useViewState();
  const query = { ...view.paging, sort: view.get('sort'), found: view.get('found') };
  return (
    <>
      <div className="hub-filters">
        <SelectField<string>
          label="Outcome"
          options={{ '': 'Any', false: 'Found nothing', true: 'Found something' }}
          {...view.bind('found')}
        />
      </div>
      <PagedTable
        label="Searches"
        query={useRows('GET /api/reports/searches', { query })}
        order={view.bind('sort')}
        empty={
          <Empty title="No searches">
            {`Searches and questions of the last ${LIMITS.countedQueryDays} days are counted here, with no name attached.`}
          </Empty>
        }
        columns={[
          { name: 'Search or question', sort: 'query', cell: (row) => <span dir="auto">{row.query}</span> },
          { name: 'Times', kind: 'number', sort: 'count', cell: ({ count }) => count },
          { name: 'Without result', kind: 'number', sort: 'missed', cell: ({ missed }) => missed },
          {
            name: 'Lately',
            kind: 'short',
            cell: ({ found }) => (found ? 'Found something' : 'Found nothing'),
          },
        ]}
      />
    </>
  );
}
