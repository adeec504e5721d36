import { db, eachOf, sql } from '../../../../platform/db';
import {
  loadVersions,
  versionKey,
  type Change,
  type VersionContent,
  type VersionRef,
} from '../../../content/server';
import { followItems } from '../attachments/follow-items';
import { addDocuments, ANALYSIS, type Entry } from './add-documents';
import { removeDocuments, storedDocuments, toggleLive, type Held } from './change-documents';
import { statedLanguage } from './page-language';
import { Tally } from './tally';

type Changed = Pick<Change, 'after' | 'added'> & Partial<Pick<Change, 'before'>>;

/** A version that should be in the index, and its documents that are. */
interface Wanted extends Entry {
  ref: VersionRef;
  documents: Held[];
}

/**
 * Brings the index in line with these items, inside the transaction that changed them. It holds each
 * item's published version and open draft, with their attachments, and finds nothing of an item in the trash.
 */
export async function reindex(tenantId: string, changes: Changed[]): Promise<void> {
  const ids = changes.map(({ after }) => after.id);
  const wanted = await wantedVersions(ids);
  const stored = changes.every(({ before }) => before === null) ? [] : await storedDocuments(ids);
  const held = stored.filter(({ attachmentId }) => attachmentId === null);

  const keyOf = ({ item, version, stated, analysis = ANALYSIS }: Entry & Partial<Held>): string =>
    `${item} ${version} ${stated} ${analysis}`;
  const byKey = new Map(wanted.map((entry) => [keyOf(entry), entry]));
  for (const document of held) byKey.get(keyOf(document))?.documents.push(document);
  const stale = held.filter((document) => !byKey.has(keyOf(document)));
  const toggled = wanted.flatMap(({ documents, live }) =>
    documents.filter((document) => document.live !== live),
  );
  const missing = wanted.filter(({ documents }) => documents.length === 0);

  const tally = new Tally(tenantId);
  await removeDocuments(
    stale.map(({ id }) => id),
    tally,
  );
  await toggleLive(
    tenantId,
    toggled.map(({ id }) => id),
  );
  await addDocuments(tenantId, await withText(missing, changes), tally);
  await followItems(tenantId, stored);
  await tally.save();
}

async function wantedVersions(ids: string[]): Promise<Wanted[]> {
  const rows = await db.rows<
    Omit<Entry, 'stated' | 'attachmentId'> & { itemId: string; ofPage: string | null; ofCollection: string }
  >(
    sql`
    SELECT given.id AS item_id, v.* FROM ${eachOf(ids)} AS given (id), LATERAL (
      SELECT i.id AS item, open.version, open.version IS NOT DISTINCT FROM i.published_version AND NOT i.archived AS live,
        (SELECT language FROM item_versions WHERE item_id = i.document_id AND number = open.version) AS of_page,
        (SELECT language FROM collections WHERE document_id = i.collection_id) AS of_collection
      FROM items i, LATERAL (SELECT i.published_version UNION SELECT i.draft_version) open (version)
      WHERE i.document_id = given.id AND i.deleted_at IS NULL AND open.version IS NOT NULL OFFSET 0) v`,
    { prepared: true },
  );
  return rows.map(({ itemId, ofPage, ofCollection, ...entry }) => ({
    ...entry,
    attachmentId: null,
    stated: statedLanguage(ofPage, ofCollection),
    ref: { itemId, number: entry.version },
    documents: [],
  }));
}

async function withText(entries: Wanted[], changes: Changed[]): Promise<(Entry & VersionContent)[]> {
  const inHand = new Map(
    changes.map(({ after, added }) => [versionKey({ itemId: after.id, number: after.lastVersion }), added]),
  );
  const loaded = await loadVersions(
    entries.map(({ ref }) => ref).filter((ref) => !inHand.get(versionKey(ref))),
  );
  return entries.flatMap((entry) => {
    const content = inHand.get(versionKey(entry.ref)) ?? loaded.get(versionKey(entry.ref));
    return content ? [{ ...content, ...entry }] : [];
  });
}
