import type { ReviewRow } from '../../../../contracts/analyses';
import type { PageQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { readable } from '../../../content/server';
import { presentOutcome, sourcesReadable, withoutSources, type TaskState } from '../tasks/outcome';
import { LINKED_PAGE, pageLink, type LinkedPage } from '../tasks/page-link';
import type { Review } from './queries';

interface Cell extends TaskState {
  stale: boolean;
  readable: boolean;
}

const WITHHELD: TaskState = {
  status: 'failed',
  outcome: withoutSources(
    'This answer came from a version or an attachment that has been deleted. Refresh the review.',
  ),
};
/** For a column that was taken away while the rows were being read. */
const ABSENT: Cell = { status: 'pending', outcome: null, stale: false, readable: true };

export async function listRows(actor: Actor, review: Review, query: PageQuery): Promise<Page<ReviewRow>> {
  const page = await listPage<LinkedPage & { cells: Record<string, Cell> }>(
    {
      select: sql`${LINKED_PAGE}, (
        SELECT jsonb_object_agg(cell.slot, cell) FROM (
          SELECT t.slot, t.status, t.outcome, ${sourcesReadable(actor)} AS readable,
            coalesce(t.item_version <> i.published_version, false) AS stale
          FROM analysis_tasks t WHERE t.analysis_id = ${review.id} AND t.item_id = i.document_id
        ) cell) AS cells`,
      from: sql`FROM items i WHERE ${readable(actor)}
        AND i.document_id IN (SELECT item_id FROM analysis_tasks WHERE analysis_id = ${review.id})`,
      sortable: { title: sql`lower(i.title)` },
      defaultSort: 'title',
      unique: sql`i.document_id`,
    },
    query,
  );
  return page.map((row) => ({
    ...pageLink(actor, row),
    cells: review.columns.map(({ id }) => {
      const cell = row.cells[id] ?? ABSENT;
      return { columnId: id, stale: cell.stale, ...presentOutcome(cell.readable ? cell : WITHHELD) };
    }),
  }));
}
