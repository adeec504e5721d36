import { db, sql } from '../../../../platform/db';
import { dropFolders, type FolderRow, listFolders, placesAbove, saveFolders } from '../../../content/server';
import type { Overview } from '../plan/plan';
import type { Run } from './run';
import { isEdited, type Standing } from './standing';

/** The pages that were given another title in the hub, which no label may hide. */
async function retitledSlugs({ known, options }: Run): Promise<Set<string>> {
  const edited = options.overwrite ? [] : [...known.values()].filter(isEdited).map(({ id }) => id);
  if (edited.length === 0) return new Set();
  return new Set(
    await db.column<string>(sql`
      SELECT i.slug FROM items i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.source_version
      WHERE i.document_id = ANY(${edited}) AND i.deleted_at IS NULL AND v.title <> i.title`),
  );
}

/**
 * The stored rows that this source gave and no longer does. A row does not name its source, so one that lies above
 * another import's page is left, and so is one that only a page written in the hub or in the trash still needs.
 */
function staleSlugs(
  { known, options }: Run,
  { pages, folders, orphanIds }: Overview,
  stored: FolderRow[],
): string[] {
  const orphans = new Set(options.prune ? orphanIds : []);
  const ids = new Set(pages.map(({ itemId }) => itemId));
  const isOwn = (item: Standing): boolean =>
    ids.has(item.id) || (orphans.has(item.id) && (options.overwrite || !isEdited(item)));
  const above = (holds: (item: Standing) => boolean): Set<string> =>
    placesAbove(
      [...known.values()].filter(holds).map(({ slug }) => slug),
      stored,
    );
  const slugs = new Set(pages.map(({ slug }) => slug));
  const [before, after] = [above(isOwn), placesAbove([...slugs], folders)];
  const ofImports = above((item) => !isOwn(item) && item.sourcePath !== null && item.deletedAt === null);
  const ofOthers = above((item) => !isOwn(item));
  const stated = new Set(folders.map(({ slug }) => slug));
  const isStale = (slug: string): boolean =>
    after.has(slug) ? !ofImports.has(slug) : before.has(slug) && !ofOthers.has(slug);
  return stored
    .filter(({ slug, ofPage }) => !stated.has(slug) && ((ofPage && slugs.has(slug)) || isStale(slug)))
    .map(({ slug }) => slug);
}

function isSame(a: FolderRow, b: FolderRow | undefined): boolean {
  return (['title', 'position', 'parent', 'ofPage', 'arranged'] as const).every((key) => a[key] === b?.[key]);
}

/**
 * Gives the tree the source's sections and labels, but for those that a moderator has arranged.
 * An import of drafts leaves all that is live where it stands.
 */
export function arrangeTree(run: Run, overview: Overview): Promise<void> {
  const { actor, collection, known, options } = run;
  return db.transaction(async () => {
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext(${`import:${collection.id}`}))`);
    const stored = await listFolders(collection.id);
    const live = options.draft ? [...known.values()].filter((item) => item.publishedVersion !== null) : [];
    const fixed = placesAbove(
      live.map(({ slug }) => slug),
      stored,
    );
    if (!options.overwrite) for (const { slug, arranged } of stored) if (arranged) fixed.add(slug);
    const retitled = await retitledSlugs(run);
    const pageSlugs = new Set(overview.pages.map(({ slug }) => slug));
    const rows = overview.folders.map(({ slug, title, position, parent = null }) => ({
      slug,
      title: retitled.has(slug) ? null : title,
      position,
      parent,
      ofPage: pageSlugs.has(slug),
      arranged: false,
    }));
    const bySlug = new Map(stored.map((row) => [row.slug, row]));
    await dropFolders(
      collection.id,
      staleSlugs(run, overview, stored).filter((slug) => !fixed.has(slug)),
    );
    await saveFolders(
      actor,
      collection.id,
      rows.filter((row) => !fixed.has(row.slug) && !isSame(row, bySlug.get(row.slug))),
    );
  });
}
