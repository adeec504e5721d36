import { mdiDownloadOutline, mdiPencilOutline, mdiRefresh } from '@mdi/js';
import type { VNode } from 'preact';
import type { TabularReview } from '../../../contracts/analyses';
import { formatTime } from '../../core/format';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { attempt } from '../../core/use-action';
import { useLoad } from '../../core/use-load';
import { Button } from '../../ui/button';
import { DeleteButton } from '../../ui/form-dialog';
import { Loaded, Notice } from '../../ui/states';
import { View } from '../../ui/view';
import { visibleShare } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { ProgressBar, useProgress } from '../parts/progress';
import { scopeNames } from '../parts/scope-names';
import { ReviewDialog } from './review-dialog';
import { ReviewTable } from './review-table';

const DOWNLOAD_START_MS = 60_000;

/** Fetched, because a plain link could not name the tenant that a super admin is visiting. */
async function download({ id, name }: TabularReview): Promise<void> {
  const response = await hub.send('GET /api/tabular-reviews/:id/export', { params: { id } });
  const address = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href: address, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_START_MS);
}

function ReviewActions({
  review,
  onChanged,
}: {
  review: TabularReview;
  onChanged: (review: TabularReview) => void;
}): VNode {
  const { id, name, can, scope } = review;
  const refresh = (): void =>
    attempt(() => hub.call('POST /api/tabular-reviews/:id/refresh', { params: { id } }).then(onChanged));
  async function remove(): Promise<void> {
    await hub.call('DELETE /api/tabular-reviews/:id', { params: { id } });
    navigate(href('/reviews'), { replace: true });
  }
  return (
    <>
      {can.includes('refresh') && !scope.missing && (
        <Button look="tonal" icon={mdiRefresh} onClick={refresh}>
          Refresh
        </Button>
      )}
      <Button
        look="tonal"
        icon={mdiDownloadOutline}
        aria-label="Export CSV"
        onClick={() => attempt(() => download(review))}
      >
        CSV
      </Button>
      {can.includes('edit') && (
        <DialogButton label="Edit review" look="icon" icon={mdiPencilOutline}>
          {(close) => <ReviewDialog review={review} onChanged={onChanged} onClose={close} />}
        </DialogButton>
      )}
      {can.includes('delete') && (
        <DeleteButton name={name} onDelete={remove}>
          Its questions and answers will be lost.
        </DeleteButton>
      )}
    </>
  );
}

export function ReviewPage({ id }: { id: string }): VNode {
  const load = useLoad(() => hub.call('GET /api/tabular-reviews/:id', { params: { id } }), []);
  useProgress(load, load.data?.status === 'running');
  return (
    <Loaded from={load}>
      {(review) => (
        <View
          wide
          title={review.name}
          lead={[
            scopeNames([review.scope]),
            visibleShare(review),
            `as of ${formatTime(review.refreshedAt)}`,
          ].join(' · ')}
          back={{ href: href('/reviews'), label: 'Tabular reviews' }}
          actions={<ReviewActions review={review} onChanged={load.set} />}
        >
          {review.scope.missing && review.can.includes('edit') && (
            <Notice>
              Its {review.scope.kind} was deleted or is closed to you. The rows stay; edit the review to take
              them from another.
            </Notice>
          )}
          <ProgressBar of={review} />
          <ReviewTable review={review} />
        </View>
      )}
    </Loaded>
  );
}
