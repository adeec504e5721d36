import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router-dom';
import { api } from '../../../panel/api/client';
import { useAnswer, useOnce } from '../../../panel/api/queries';
import { Notice } from '../../../panel/components/Notice';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Loaded } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { personName } from '../../../panel/format';
import { itemQuery } from '../../../panel/items/ItemFilters';
import { StatusLabel } from '../../../panel/items/StatusLabel';
import { showsDraft } from '../../../panel/items/steps';
import { PATHS, pathTo } from '../../../panel/paths';
import type { Item } from '../../../contracts/items';
import type { Diff } from '../../../contracts/moderation';
import { LIMITS } from '../../../contracts/limits';
import { Submission } from './Submission';
import { Verdicts } from './Verdicts';

/** The diff names the version, so both are of the very text that a verdict is then given on. */
async function readSubmission(id: string): Promise<{ item: Item; diff: Diff }> {
  const item = await api.call('GET /api/items/:id/working', { params: { id } });
  const query = { source: String(item.version), target: 'published' };
  return { item, diff: await api.call('GET /api/items/:id/diff', { params: { id }, query }) };
}

function Review({ id }: { id: string }): ReactNode {
  const view = useViewState();
  const { search } = useLocation();
  const navigate = useNavigate();
  const submission = useOnce(id, () => readSubmission(id));
  const latest = useAnswer('GET /api/items/:id/working', { params: { id } }).data;
  const back = { to: PATHS.queue + search, label: 'Review queue' };

  if (!submission.data) {
    return (
      <PageFrame title="Review a page" back={back}>
        <Loaded query={submission}>{() => null}</Loaded>
      </PageFrame>
    );
  }
  const { item, diff } = submission.data;

  async function goToNext(): Promise<void> {
    const query = { ...itemQuery(view), page: 1, size: LIMITS.maxPageSize, sort: undefined };
    const queue =
      item.status === 'submitted' ? await api.call('GET /api/items/moderation/review-queue', { query }) : [];
    const others = queue.filter((other) => other.id !== id);
    const next = others.find(({ submittedAt = '' }) => submittedAt >= (item.submittedAt ?? '')) ?? others[0];
    navigate((next ? pathTo('review', next.id) : PATHS.queue) + search);
  }

  const reread = (
    <Button variant="tertiary" onClick={() => void submission.mutate()}>
      Show the newest
    </Button>
  );
  return (
    <PageFrame
      title={item.title}
      back={back}
      subtitle={
        <>
          <StatusLabel item={item} />
          {item.submittedAt && (
            <span>
              Submitted by {personName(item.author)} <When time={item.submittedAt} />
            </span>
          )}
        </>
      }
      actions={<Verdicts item={item} onNext={goToNext} />}
    >
      {latest && latest.version > item.version && (
        <Notice tone="warning" title="This page has changed since you opened it." actions={reread} />
      )}
      {(item.status === 'draft' || !showsDraft(item)) && (
        <Notice>This page is not waiting for review.</Notice>
      )}
      <Submission key={item.version} item={item} diff={diff} />
    </PageFrame>
  );
}

export default function ReviewPage(): ReactNode {
  const { id = '' } = useParams();
  return <Review key={id} id={id} />;
}
