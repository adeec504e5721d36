import type { ReactNode } from 'react';
import type { ItemSummary, LiveSet } from '../../../../contracts/items';
import { filterOf } from '../../../../panel/api/filter';
import { useRows, type Query, type Rows } from '../../../../panel/api/queries';
import { PageFrame } from '../../../../panel/components/PageFrame';
import { When } from '../../../../panel/components/When';
import { calendarDay } from '../../../../panel/format';
import { NewPageButton } from '../../../../panel/items/NewPageButton';
import { PATHS } from '../../../../panel/paths';
import { useCan } from '../../../../panel/permissions';
import { useMember } from '../../../../panel/member';
import { NextSteps } from './NextSteps';
import { WorkList } from './WorkList';

const size = 5;

function useSet(
  set: LiveSet,
  sort: string,
  terms: Record<string, string | undefined>,
): Query<Rows<ItemSummary[]>> {
  return useRows('GET /api/items', { query: { set, size, sort, filter: filterOf(terms) } });
}

const ownList = (set: LiveSet): string => `${PATHS.pages}?set=${set}&mine=true`;
const updated = (item: ItemSummary): ReactNode => <When time={item.updatedAt} />;

export default function HomePage(): ReactNode {
  const { id, name } = useMember();
  const moderates = useCan()('Moderation.Queue');
  const unlessModerator = moderates ? undefined : id;
  const drafts = useSet('moderation.draft', '-updatedAt', { author: id, returned: 'false' });
  const returned = useSet('moderation.draft', '-updatedAt', { author: id, returned: 'true' });
  const rejected = useSet('moderation.denied', '-updatedAt', { author: id });
  const waiting = useSet('moderation.submitted', 'submittedAt', { author: unlessModerator });
  const overdue = useRows('GET /api/reports/stale', {
    query: { size, filter: filterOf({ owner: unlessModerator }) },
  });
  const recent = useSet('root', '-updatedAt', {});
  const totals = [drafts, returned, rejected, waiting, overdue].map(({ data }) => data?.total);
  const news = totals.some(Boolean)
    ? 'This is what needs you.'
    : totals.includes(undefined)
      ? ''
      : 'Nothing is waiting for you.';

  return (
    <PageFrame
      title="Home"
      subtitle={`Welcome${name ? `, ${name}` : ''}. ${news}`}
      actions={<NewPageButton />}
    >
      <NextSteps />
      <div className="hub-grid home-lists">
        <WorkList title="My drafts" query={drafts} all={ownList('moderation.draft')} aside={updated} />
        <WorkList title="Returned to me" query={returned} all={ownList('moderation.draft')} aside={updated} />
        <WorkList
          title="Waiting for review"
          query={waiting}
          all={moderates ? PATHS.queue : ownList('moderation.submitted')}
          opens={moderates ? 'review' : 'editor'}
          aside={(item) => <When time={item.submittedAt} />}
        />
        <WorkList
          title="Overdue for review"
          query={overdue}
          all={`${PATHS.reports}?report=stale`}
          aside={({ reviewBy }) => reviewBy && `Due ${calendarDay(reviewBy)}`}
        />
        <WorkList title="Rejected" query={rejected} all={ownList('moderation.denied')} aside={updated} />
        <WorkList
          title="Recently published"
          query={recent}
          all={PATHS.pages}
          isCounted={false}
          aside={updated}
        />
      </div>
    </PageFrame>
  );
}
