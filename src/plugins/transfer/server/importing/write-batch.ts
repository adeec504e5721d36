import { BucketError } from '../../../../platform/bucket';
import { db, sql } from '../../../../platform/db';
import { toProblem } from '../../../../platform/problem';
import {
  addAttachments,
  type AttachmentRow,
  commitChanges,
  fieldsOf,
  hashContent,
  loadHeads,
  lockItems,
  newItem,
  type PlacedItem,
  versionKey,
} from '../../../content/server';
import type { ConvertedPage } from '../convert/conversion';
import { failureOf } from '../../../../sources/files/read-text';
import { attachmentRows, removeFiles, storeFiles } from './attachment-files';
import { decide, type Decision, RACED } from './decide';
import { erasedSources, WAS_ERASED } from './erased-sources';
import type { Run } from './run';

type Decided = Decision & { converted: ConvertedPage };

/** By `versionKey`. A version of a moved page has a second hash: that of its export, which states the new place. */
async function currentHashes(items: PlacedItem[]): Promise<Map<string, string[]>> {
  const refs = items.flatMap((item) =>
    [item.publishedVersion, item.draftVersion].flatMap((number) =>
      number === null ? [] : { item, itemId: item.id, number },
    ),
  );
  const heads = await loadHeads(refs);
  const hashes = new Map<string, string[]>();
  for (const ref of refs) {
    const isMoved = (ref.item.placedVersion ?? ref.item.orderedVersion) !== null;
    const asExported = isMoved ? [hashContent(await fieldsOf(ref.item, ref.number))] : [];
    hashes.set(versionKey(ref), [heads.get(versionKey(ref))?.contentHash ?? '', ...asExported]);
  }
  return hashes;
}

async function decideAll(
  { actor, collection, options, known }: Run,
  batch: ConvertedPage[],
): Promise<Decided[]> {
  // Two imports of one folder must not both find a page missing.
  await db.run(sql`SELECT pg_advisory_xact_lock(hashtext(${`import:${collection.id}`}))`);
  const paths = batch.filter(({ page }) => !page.itemId).map(({ page }) => page.path);
  const arrived = await db.rows<{ id: string; path: string }>(sql`
    SELECT found.* FROM unnest(${paths}::text[]) path, LATERAL (
      SELECT document_id AS id, source_path AS path FROM items
      WHERE collection_id = ${collection.id} AND source_path = path OFFSET 0) found`);
  const idOf = ({ page }: ConvertedPage): string | undefined =>
    page.itemId ?? arrived.find(({ id, path }) => path === page.path && !known.has(id))?.id;
  const ids = batch.flatMap((converted) => idOf(converted) ?? []);
  const items = ids.length === 0 ? [] : await lockItems(actor, sql`i.document_id = ANY(${ids})`, 'with');
  const hashes = await currentHashes(items);
  const wasErased = await erasedSources(collection.id);
  return batch.map((converted) => {
    const found = items.find(({ id }) => id === idOf(converted));
    if (!found && converted.page.itemId) return { outcome: 'skipped', reason: RACED, converted };
    if (!found && !options.overwrite && wasErased(converted))
      return { outcome: 'skipped', reason: WAS_ERASED, converted };
    const item: PlacedItem = found ?? newItem(actor, collection);
    const hashesOf = (number: number): string[] => hashes.get(versionKey({ itemId: item.id, number })) ?? [];
    return { ...decide({ converted, item, hashesOf }, options), converted };
  });
}

function rowsOf({ actor }: Run, decided: Decided): AttachmentRow[] {
  if (decided.outcome === 'skipped' || !decided.change) return [];
  return attachmentRows(actor, decided.change.after, decided.converted);
}

/** Stores the files first, and takes back those that got no row. */
async function commit(run: Run, batch: ConvertedPage[]): Promise<Decided[]> {
  const remove = (pages: ConvertedPage[]): Promise<void> => removeFiles(run.actor, pages);
  let mayHaveCommitted = false;
  try {
    await storeFiles(run.actor, batch);
    const decisions = await db.transaction(async () => {
      const decided = await decideAll(run, batch);
      await commitChanges(
        run.actor,
        decided.flatMap((one) => (one.outcome !== 'skipped' && one.change) || []),
      );
      await addAttachments(decided.flatMap((one) => rowsOf(run, one)));
      mayHaveCommitted = true;
      return decided;
    });
    await remove(decisions.filter(({ outcome }) => outcome === 'skipped').map(({ converted }) => converted));
    return decisions;
  } catch (error) {
    if (!mayHaveCommitted) await remove(batch);
    throw error;
  }
}

/** Writes the pages in one transaction. If that fails, each is tried alone, so that one bad page costs only itself. */
export async function writeBatch(run: Run, batch: ConvertedPage[]): Promise<Decided[]> {
  const [first] = batch;
  if (!first) return [];
  try {
    return await commit(run, batch);
  } catch (error) {
    // A failing bucket, a full disk or a lost database is no fault of the page.
    if (error instanceof BucketError) throw error;
    if (toProblem(error).status > 500) throw toProblem(error);
    if (batch.length === 1)
      return [{ outcome: 'skipped', reason: `It could not be saved: ${failureOf(error)}`, converted: first }];
    const decisions: Decided[] = [];
    for (const converted of batch) decisions.push(...(await writeBatch(run, [converted])));
    return decisions;
  }
}
