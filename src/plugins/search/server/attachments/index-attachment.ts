import { db, sql } from '../../../../platform/db';
import { addDocuments } from '../indexing/add-documents';
import type { PagedSection } from '../indexing/blocks';
import { removeDocuments } from '../indexing/change-documents';
import { Tally } from '../indexing/tally';
import { giveWay } from '../semantic/right-of-way';
import { placementsOf } from './placement';
import { renew, type Claimed } from './queue';
import { inPortions } from './sections';

/** One transaction's work, which on the embedded database everybody else waits for. */
const PORTION_CHARACTERS = 30_000;

/** False if the file has been queued again, or another worker has it. */
async function addPortion(file: Claimed, sections: PagedSection[], isFirst: boolean): Promise<boolean> {
  // Whoever changes the item holds this lock, so the placement is true until these documents can follow it.
  await db.run(sql`SELECT FROM items WHERE document_id = ${file.itemId} FOR NO KEY UPDATE`);
  const placement = (await placementsOf([file.id])).get(file.id);
  if (!placement || !(await renew(file))) return false;
  const tally = new Tally(file.tenantId);
  if (isFirst) {
    const earlier = await db.column<number>(
      sql`SELECT id FROM search_documents WHERE item = ${placement.item} AND attachment_id = ${file.id}`,
    );
    await removeDocuments(earlier, tally);
  }
  const text = { title: file.name, description: '', tags: [], sections };
  await addDocuments(file.tenantId, [{ ...placement, ...text }], tally);
  await tally.save();
  return true;
}

/** Puts the text in the index, in place of whatever an earlier attempt left. */
export async function indexAttachment(
  file: Claimed,
  sections: PagedSection[],
  signal: AbortSignal,
): Promise<void> {
  for (const [index, portion] of inPortions(sections, PORTION_CHARACTERS).entries()) {
    signal.throwIfAborted();
    await giveWay();
    if (!(await db.transaction(() => addPortion(file, portion, index === 0)))) return;
  }
}
