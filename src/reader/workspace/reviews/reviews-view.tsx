import { mdiPlus, mdiTableLarge } from '@mdi/js';
import type { VNode } from 'preact';
import { counted, formatDate } from '../../core/format';
import { hub } from '../../core/hub';
import { href } from '../../core/router';
import type { ViewProps } from '../../shell/view';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty } from '../../ui/states';
import { View } from '../../ui/view';
import { visibleShare } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { progressText, useProgress } from '../parts/progress';
import { scopeNames } from '../parts/scope-names';
import { ReviewDialog } from './review-dialog';
import { ReviewPage } from './review-page';

function ReviewList(): VNode {
  const list = usePaged((query) => hub.list('GET /api/tabular-reviews', { query }));
  useProgress(list, list.data?.rows.some(({ status }) => status === 'running') ?? false);
  const add = (
    <DialogButton label="New review" icon={mdiPlus}>
      {(close) => <ReviewDialog onClose={close} />}
    </DialogButton>
  );
  return (
    <View
      title="Tabular reviews"
      lead="Ask many pages the same questions, and compare the answers in a table."
      actions={add}
    >
      <Paged
        from={list}
        empty={
          <Empty
            icon={mdiTableLarge}
            title="No reviews yet"
            text="For example, ask each of your runbooks who owns it and how to roll back."
          />
        }
      >
        {(reviews) => (
          <ul class="rows">
            {reviews.map((review) => (
              <Row
                key={review.id}
                icon={mdiTableLarge}
                title={review.name}
                href={href(`/reviews/${review.id}`)}
                detail={[
                  scopeNames([review.scope]),
                  visibleShare(review),
                  counted(review.columns.length, 'question'),
                ].join(' · ')}
              >
                <small>
                  {review.status === 'running' ? progressText(review) : formatDate(review.refreshedAt)}
                </small>
              </Row>
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}

export function ReviewsView({ rest: [id] }: ViewProps): VNode {
  return id ? <ReviewPage key={id} id={id} /> : <ReviewList />;
}
