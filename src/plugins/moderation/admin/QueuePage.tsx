import type { ReactNode } from 'react';
import { useLocation } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { Choices } from '../../../panel/components/Choices';
import type { Column } from '../../../panel/components/DataTable';
import { Label } from '../../../panel/components/Label';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { fullTime, personName } from '../../../panel/format';
import { collectionColumn, timeColumn, titleColumn } from '../../../panel/items/columns';
import { ItemFilters, itemQuery } from '../../../panel/items/ItemFilters';
import { ItemTable } from '../../../panel/items/ItemTable';
import { pathTo } from '../../../panel/paths';
import type { ItemSummary } from '../../../contracts/items';

const SETS = {
  'moderation.submitted': 'Waiting',
  'moderation.approved': 'Approved',
  'moderation.denied': 'Rejected',
};
type QueueSet = keyof typeof SETS;

const EMPTY: Record<QueueSet, string> = {
  'moderation.submitted': 'Nothing is waiting for review',
  'moderation.approved': 'No approved page is waiting to go live',
  'moderation.denied': 'No page is rejected',
};

const OWN_COLUMN: Record<QueueSet, Column<ItemSummary>> = {
  'moderation.submitted': {
    name: 'Kind',
    kind: 'short',
    cell: ({ publishedVersion }) =>
      publishedVersion ? <Label>Change</Label> : <Label tone="info">New page</Label>,
  },
  'moderation.approved': {
    name: 'Goes live',
    kind: 'short',
    cell: ({ publishAt }) => (publishAt ? fullTime(publishAt) : 'When published'),
  },
  'moderation.denied': { name: 'Reason', cell: ({ reason }) => reason },
};

export default function QueuePage(): ReactNode {
  const view = useViewState();
  const { search } = useLocation();
  const set =
    (Object.keys(SETS) as QueueSet[]).find((name) => name === view.get('set')) ?? 'moderation.submitted';
  const query = itemQuery(view);
  const pages = useRows('GET /api/items', { query: { ...query, set, sort: query.sort ?? 'submittedAt' } });

  return (
    <PageFrame title="Review" subtitle="What authors have submitted, oldest first.">
      <Choices label="State" options={SETS} {...view.bind('set')} value={set} />
      <ItemFilters />
      <ItemTable
        label={SETS[set]}
        query={pages}
        empty={<Empty title={EMPTY[set]} />}
        columns={[
          titleColumn(({ id }) => pathTo('review', id) + search),
          OWN_COLUMN[set],
          {
            name: 'Author',
            kind: 'short',
            cell: ({ author }) => <span className="hub-clip">{personName(author)}</span>,
          },
          collectionColumn,
          timeColumn('Submitted', 'submittedAt'),
        ]}
        actions={(item, steps) => (
          <RowMenu label={`Actions for ${item.title}`} entries={steps.entriesFor(item)} />
        )}
      />
    </PageFrame>
  );
}
