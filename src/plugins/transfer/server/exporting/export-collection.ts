import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { demand } from '../../../access/server';
import {
  type CollectionRow,
  findAttachments,
  findCollection,
  listFolders,
  loadVersions,
  placesAbove,
  readable,
  versionKey,
  type VersionRef,
} from '../../../content/server';
import type { Watcher } from '../importing/run';
import type { Manifest } from '../../../../sources/formats/export/manifest';
import { ancestorsOf, folderSlug } from '../../../../sources/paths';
import { byPath } from '../../../../sources/files/source';
import { type Destination, ExportFolder, writeManifest } from './export-folder';
import { exportPage } from './export-page';
import { Layout } from './layout';
import type { Places } from './relative-links';

export interface Exported {
  pages: number;
  attachments: number;
  /** Items with no published version, or archived. */
  leftOut: number;
}

interface Entry extends VersionRef {
  slug: string;
  position: number | null;
  sourcePath: string | null;
}

const BATCH_PAGES = 50;
const ATTACHMENT_ID = /(?<=\/attachments\/)[a-z0-9]+/g;

async function placesOf(
  actor: Actor,
  collection: CollectionRow,
  entries: Entry[],
  layout: Layout,
): Promise<Places> {
  const formerSlugs = await db.column<string>(
    sql`SELECT slug FROM collection_addresses WHERE collection_id = ${collection.id}`,
  );
  const redirects = await db.rows<{ slug: string; itemId: string }>(
    sql`SELECT slug, item_id FROM redirects WHERE collection_id = ${collection.id}`,
  );
  const pathOfItem = new Map(entries.map(({ itemId, slug }) => [itemId, layout.pages.get(slug)]));
  const paths = new Map<string, string>();
  for (const [slug, path] of layout.pages) {
    const onDisk = ancestorsOf(path);
    for (const folder of ancestorsOf(slug).filter((name) => !paths.has(name))) {
      paths.set(folder, `${onDisk.find((name) => folderSlug(name) === folder) ?? folder}/`);
    }
  }
  for (const { slug, itemId } of [...redirects, ...entries]) {
    const path = pathOfItem.get(itemId);
    if (path) paths.set(slug, path);
  }
  return { tenantSlug: actor.tenantSlug, collectionSlugs: [collection.slug, ...formerSlugs], paths };
}

/** The tree's rows that bear on the exported pages, without the label of any page that is left out. */
async function foldersOf(collection: CollectionRow, entries: Entry[]): Promise<Manifest['folders']> {
  const rows = await listFolders(collection.id);
  const slugs = new Set(entries.map(({ slug }) => slug));
  const shown = placesAbove([...slugs], rows);
  return rows
    .map(({ slug, title, position, parent, ofPage }) => ({
      slug,
      title: ofPage && !slugs.has(slug) ? null : title,
      position,
      ...(parent !== null && { parent }),
    }))
    .filter(
      ({ slug, title, position, parent }) => shown.has(slug) && (title ?? position ?? parent) !== undefined,
    )
    .sort((a, b) => byPath({ path: a.slug }, { path: b.slug }));
}

/** Writes the collection's published pages, and their attachments, as files that an import reads back unchanged. */
export async function exportTo(
  actor: Actor,
  idOrSlug: string,
  open: () => Promise<Destination>,
  watcher: Watcher,
): Promise<Exported> {
  demand(actor, 'Collections.Manage');
  const collection = await findCollection(actor, idOrSlug);
  const ofCollection = sql`FROM items i WHERE i.collection_id = ${collection.id}`;
  const entries = await db.rows<Entry>(sql`
    SELECT i.document_id AS item_id, i.published_version AS number, i.slug, i.position, i.source_path
    ${ofCollection} AND ${readable(actor)} ORDER BY i.slug COLLATE "C"`);
  const [all = 0] = await db.column<number>(
    sql`SELECT count(*) ${ofCollection} AND ${readable(actor, 'any')}`,
  );
  const layout = new Layout(entries);
  const places = await placesOf(actor, collection, entries, layout);
  const folder = await open();

  const pages: Manifest['pages'] = {};
  for (let done = 0; done < entries.length; done += BATCH_PAGES) {
    watcher.signal.throwIfAborted();
    const batch = entries.slice(done, done + BATCH_PAGES);
    const versions = await loadVersions(batch);
    const linked = [...versions.values()].flatMap(({ markdown }) => markdown.match(ATTACHMENT_ID) ?? []);
    const attachments = await findAttachments(
      actor,
      sql`a.published_at IS NOT NULL AND (a.item_id = ANY(${batch.map(({ itemId }) => itemId)}) OR a.document_id = ANY(${linked}))`,
    );
    for (const entry of batch) {
      const [version, path] = [versions.get(versionKey(entry)), layout.pages.get(entry.slug)];
      if (version && path)
        pages[path] = await exportPage(
          { actor, folder, layout, places },
          { ...version, slug: entry.slug, position: entry.position, path },
          attachments,
        );
    }
    await watcher.onProgress({ done: done + batch.length, total: entries.length });
  }

  const folders = await foldersOf(collection, entries);
  await writeManifest(folder, { language: collection.language, folders, pages });
  return {
    pages: entries.length,
    attachments: Object.values(pages).flat().length,
    leftOut: all - entries.length,
  };
}

export function exportCollection(
  actor: Actor,
  idOrSlug: string,
  location: string,
  watcher: Watcher,
): Promise<Exported> {
  return exportTo(actor, idOrSlug, () => ExportFolder.open(location), watcher);
}
