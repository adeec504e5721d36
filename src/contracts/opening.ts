/** What passes between the server, which draws a view's first HTML, and the reader's script, which takes it over. */
import type { Me } from './access';
import type { Whereabouts } from './addresses';
import type { Collection, Trail, TreeNode } from './collections';
import type { Item, ItemSummary } from './items';
import type { Site } from './site';

/** A translated collection has a tree for each language. Any other has one, whose language is null. */
export interface Tree {
  collection: Collection;
  language: string | null;
}

/** Where pages come from: the API in a browser, and the database on the server. */
export interface PageSource {
  /** What stands before each `url` in its answers. */
  basePath: string;
  /** What the node at a slug holds. */
  level(tree: Tree, under: string): Promise<TreeNode[]>;
  trail(tree: Tree, slug: string): Promise<Trail>;
  item(collection: Collection, slug: string): Promise<Item>;
  /** Whether the slug is known to have been a page's. */
  isPage(collection: Collection, slug: string): boolean;
}

export type ShownItem = Omit<Item, 'markdown'>;

/** What stands at an address: a page, a section of pages, or a page with pages below it. */
export interface OpenPage {
  /** The slug that was asked for, which may be one the page has moved away from. */
  asked: string;
  item: ShownItem | null;
  tree: Tree;
  /** Empty for a collection that has no front page. */
  trail: TreeNode[];
  children: TreeNode[];
}

/** The part of a level of the tree that is drawn, and how many nodes lie on either side. */
export interface Stretch {
  nodes: TreeNode[];
  earlier: number;
  later: number;
}

export interface Neighbours {
  before?: TreeNode;
  after?: TreeNode;
}

export interface DocsOpening {
  page: OpenPage;
  levels: (Stretch & { under: string })[];
  neighbours: Neighbours;
}

export type RecentPage = Pick<ItemSummary, 'id' | 'title' | 'url' | 'collectionId' | 'updatedAt'>;

export const RECENT_PAGES = 6;

/** What the address shows. A view that loads its own data has none of these. */
export interface Content {
  docs?: DocsOpening;
  library?: { collections: Collection[]; recent: RecentPage[] };
  isMissing?: true;
}

export interface Opening extends Content {
  whereabouts: Whereabouts;
  /** The other origins from which a page may show pictures. */
  mediaHosts: string[];
  /** Whether the tenant lets anyone ask. */
  publicChat: boolean;
  site: Site;
  me: Me | null;
}

/** The reader's own components, as scripts/build-reader.mjs bundles them for the server. */
export interface Renderer {
  openDocs(source: PageSource, collection: Collection, slug: string): Promise<DocsOpening>;
  /** All that stands in the document's body. */
  renderBody(opening: Opening, url: URL): string;
}

export function titleOf({ item, trail, tree }: OpenPage): string {
  return item?.title ?? trail.at(-1)?.title ?? tree.collection.name;
}

export function languageOf({ item, tree }: OpenPage): string {
  return item?.language ?? tree.language ?? tree.collection.language;
}
