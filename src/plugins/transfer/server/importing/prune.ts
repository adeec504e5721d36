import type { ImportReport } from '../../../../contracts/imports';
import { db, sql } from '../../../../platform/db';
import { commitChanges, lockItems } from '../../../content/server';
import type { Run } from './run';
import { isEdited } from './standing';

const BATCH_ITEMS = 100;
const KEPT =
  'Its file is gone, but the page was edited in the hub and was kept. Import with overwrite to prune it';

/** Moves the items whose file is gone to the trash. */
export async function prune({ actor, options }: Run, ids: string[], report: ImportReport): Promise<void> {
  for (let from = 0; from < ids.length; from += BATCH_ITEMS) {
    await db.transaction(async () => {
      const items = await lockItems(actor, sql`i.document_id = ANY(${ids.slice(from, from + BATCH_ITEMS)})`);
      const kept = items.filter((item) => isEdited(item) && !options.overwrite);
      const deletedAt = new Date().toISOString();
      const changes = items
        .filter((item) => !kept.includes(item))
        .map((item) => ({
          before: item,
          after: { ...item, deletedAt, sourceHash: null },
          operation: 'delete',
          note: `The file ${item.sourcePath} is gone`,
        }));
      report.pruned += (await commitChanges(actor, changes)).length;
      report.skipped.push(...kept.map(({ sourcePath }) => ({ path: sourcePath ?? '', reason: KEPT })));
    });
  }
}
