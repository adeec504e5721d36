import { mdiTableLarge } from '@mdi/js';
import type { VNode } from 'preact';
import type { TabularReview } from '../../../contracts/analyses';
import { hub } from '../../core/hub';
import { Paged, usePaged } from '../../ui/pager';
import { Empty } from '../../ui/states';
import { Answer, Shortfalls } from '../parts/answer';

export function ReviewTable({ review }: { review: TabularReview }): VNode {
  const { id, columns, progress, refreshedAt } = review;
  const rows = usePaged(
    (query) => hub.list('GET /api/tabular-reviews/:id/rows', { params: { id }, query }),
    [progress.done, refreshedAt, columns.map((column) => column.id).join()],
  );
  return (
    <Paged
      from={rows}
      empty={
        <Empty icon={mdiTableLarge} title="No rows" text="This review has no page that is open to you." />
      }
    >
      {(shown) => (
        <>
          <Shortfalls outcomes={shown.flatMap(({ cells }) => cells)} />
          <div class="review-table" role="region" aria-label="Answers" tabIndex={0}>
            <table>
              <thead>
                <tr>
                  <th scope="col">Page</th>
                  {columns.map((column) => (
                    <th key={column.id} scope="col" dir="auto">
                      {column.question}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {shown.map(({ itemId, title, url, cells }) => (
                  <tr key={itemId}>
                    <th scope="row">
                      <a href={url} dir="auto">
                        {title}
                      </a>
                      {cells.some(({ stale }) => stale) && (
                        <p class="outcome-note">Changed since it was answered</p>
                      )}
                    </th>
                    {columns.map((column) => {
                      const cell = cells.find(({ columnId }) => columnId === column.id);
                      return (
                        <td key={column.id} data-question={column.question}>
                          {cell && <Answer outcome={cell} />}
                        </td>
                      );
                    })}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
    </Paged>
  );
}
