import type { Actor } from '../../../../contracts/roles';
import { db, insertInto, sql, takeExcluded } from '../../../../platform/db';
import { signal } from '../../../../platform/signal';
import { followPages } from '../tree/follow-pages';
import { loadHeads, versionKey } from '../versions/load';
import { insertVersions } from '../versions/store';
import { translationKeyOf, type VersionOutline } from '../versions/version';
import { goLive } from './go-live';
import { CHANGING_KEYS, faceVersion, isElsewhere, placeBy, type PlacedItem } from './item';
import { allocateSlugs } from './slugs';
import type { Change, CommittedChange } from './change';

const changed = signal<[actor: Actor, changes: CommittedChange[]]>();

/** Listeners run inside the transaction, once the rows are written. */
export const onItemsChanged = changed.listen;

function subjectOf({ added, after, subject }: Change): number {
  return subject ?? (added ? after.lastVersion : faceVersion(after));
}

/** Looks up the versions that the changes name: from the change itself, or else from the database. */
async function outlinesFor(changes: Change[]): Promise<(change: Change, number: number) => VersionOutline> {
  const inHand = (change: Change, number: number): VersionOutline | undefined =>
    number === change.after.lastVersion ? change.added : undefined;
  const stored = await loadHeads(
    changes.flatMap((change) =>
      [faceVersion(change.after), subjectOf(change)]
        .filter((number) => !inHand(change, number))
        .map((number) => ({ itemId: change.after.id, number })),
    ),
  );
  return (change, number) => {
    const outline = inHand(change, number) ?? stored.get(versionKey({ itemId: change.after.id, number }));
    if (!outline) throw new Error(`The item ${change.after.id} has no version ${number}.`);
    return outline;
  };
}

function settle({ before, after }: Change, face: VersionOutline, now: string): PlacedItem {
  const keepsFace = before !== null && faceVersion(before) === faceVersion(after);
  const { slug, position } = placeBy(after, faceVersion(after), face);
  const isNewlyLive = after.publishedVersion !== (before?.publishedVersion ?? null);
  return {
    ...after,
    slug: keepsFace ? after.slug : slug,
    title: face.title,
    tags: face.tags,
    position,
    language: face.language,
    translationKey: translationKeyOf(face),
    publishedAt: after.publishedVersion === null ? null : isNewlyLive ? now : after.publishedAt,
    updatedAt: now,
  };
}

function needsSlug({ before, after }: Change): boolean {
  return after.deletedAt === null && (before?.deletedAt !== null || isElsewhere(before, after));
}

async function writeItems(items: PlacedItem[]): Promise<void> {
  const rows = items.map((item) => ({
    documentId: item.id,
    tenantId: item.tenantId,
    createdAt: item.createdAt,
    ...Object.fromEntries(CHANGING_KEYS.map((key) => [key, item[key]])),
  }));
  await db.run(
    sql`${insertInto('items', rows)} ON CONFLICT (document_id) DO UPDATE SET ${takeExcluded(CHANGING_KEYS)}`,
    { prepared: rows.length === 1 },
  );
}

/**
 * The one write path. Call it in the transaction that locked the items, with at most one change for
 * each and no more than a few hundred. It answers with the items as they now stand.
 */
export async function commitChanges(actor: Actor, proposed: Change[]): Promise<PlacedItem[]> {
  if (!db.inTransaction()) throw new Error('Items can only be changed inside a transaction.');
  if (proposed.length === 0) return [];
  const now = new Date().toISOString();
  const outline = await outlinesFor(proposed);
  const changes = proposed.map((change) => ({
    ...change,
    after: settle(change, outline(change, faceVersion(change.after)), now),
    subject: subjectOf(change),
    subjectOutline: outline(change, subjectOf(change)),
  }));
  const items = changes.map(({ after }) => after);
  await allocateSlugs(changes.filter(needsSlug).map(({ after }) => after));
  await writeItems(items);
  await insertVersions(actor, changes);
  await goLive(actor, changes);
  await followPages(actor, changes);
  await changed.send(actor, changes);
  return items;
}

export async function commitChange(actor: Actor, change: Change): Promise<PlacedItem> {
  const [item = change.after] = await commitChanges(actor, [change]);
  return item;
}
