import type { Status } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import type { CollectionRow } from '../collections/row';
import { readable } from '../read-filter';
import { listFolders, type FolderRow } from '../tree/folders';
import { folderOf, inReadingOrder, nameOf, parentsOf } from '../tree/order';

interface Page {
  id: string;
  slug: string;
  title: string;
  position: number | null;
  language: string | null;
  status: Status;
}

/** A page or a section. */
export interface Spot {
  slug: string;
  /** Empty at the top. */
  parent: string;
  title: string;
  position: number | null;
  page: Page | undefined;
  row: FolderRow | undefined;
}

/** A collection's whole tree as a moderator arranges it: all that is not in the trash, in every language. */
export class Layout {
  private readonly spots = new Map<string, Spot>();
  private readonly children = new Map<string, Spot[]>();

  constructor(
    readonly collection: CollectionRow,
    pages: Page[],
    rows: FolderRow[],
  ) {
    const pageAt = new Map(pages.map((page) => [page.slug, page]));
    const rowAt = new Map(rows.map((row) => [row.slug, row]));
    const sections = rows.filter(({ arranged, ofPage }) => arranged && !ofPage);
    // A set's iterator takes in the parents that are added meanwhile.
    const slugs = new Set([...pages, ...sections].map(({ slug }) => slug));
    for (const slug of slugs) {
      const [page, row] = [pageAt.get(slug), rowAt.get(slug)];
      const parent = row?.parent ?? folderOf(slug);
      const label = page || !row?.ofPage ? row?.title : null;
      const position = page?.position ?? row?.position ?? null;
      this.spots.set(slug, {
        slug,
        parent,
        title: label ?? page?.title ?? nameOf(slug),
        position,
        page,
        row,
      });
      if (parent !== '') slugs.add(parent);
    }
    const parents = parentsOf([...this.spots.values()]);
    for (const spot of inReadingOrder([...this.spots.values()])) {
      spot.parent = parents.get(spot.slug) ?? '';
      if (!this.children.get(spot.parent)?.push(spot)) this.children.set(spot.parent, [spot]);
    }
  }

  at(slug: string): Spot | undefined {
    return this.spots.get(slug);
  }

  ofItem(id: string): Spot | undefined {
    return [...this.spots.values()].find(({ page }) => page?.id === id);
  }

  /** In reading order. */
  childrenOf(slug: string): Spot[] {
    return this.children.get(slug) ?? [];
  }

  /** The spot, and then all that lies below it. */
  branchOf(spot: Spot): Spot[] {
    return [spot, ...this.childrenOf(spot.slug).flatMap((child) => this.branchOf(child))];
  }

  /** The slug and those that hold it, upwards. It need not be in the tree yet. */
  wayUp(slug: string): string[] {
    const way = new Set<string>();
    for (let at = slug; at !== '' && !way.has(at); at = this.at(at)?.parent ?? folderOf(at)) way.add(at);
    return [...way];
  }
}

export async function loadLayout(actor: Actor, collection: CollectionRow): Promise<Layout> {
  const pages = await db.rows<Page>(sql`
    SELECT i.document_id AS id, i.slug, i.title, i.position, i.language,
      CASE WHEN i.published_version IS NULL THEN i.draft_state WHEN i.archived THEN 'archived' ELSE 'published' END AS status
    FROM items i WHERE i.collection_id = ${collection.id} AND ${readable(actor, 'any')}`);
  return new Layout(collection, pages, await listFolders(collection.id));
}

/** The row that keeps a spot as it stands, now as a moderator's. */
export function rowFor({ slug, page, row }: Spot): FolderRow {
  // Without its page, a label would show as a section's title.
  const title = page || !row?.ofPage ? (row?.title ?? null) : null;
  const ofPage = page !== undefined && row?.ofPage !== false;
  return { position: null, parent: null, ...row, slug, title, ofPage, arranged: true };
}

/** Keeps imports and other moderators off these trees until the transaction ends. */
export async function lockTrees(...collections: CollectionRow[]): Promise<void> {
  for (const id of [...new Set(collections.map((collection) => collection.id))].sort())
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext(${`import:${id}`}))`);
}
