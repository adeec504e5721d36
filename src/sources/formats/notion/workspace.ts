import { ancestorsOf, isHidden, isPage, lastSegment, stemOf } from '../../paths';
import type { SiteFiles } from '../../site-files';
import type { WikiFacts } from '../../wiki/beside';
import { folderOf, Hierarchy } from './hierarchy';
import { folderName, isWrapper, pageName } from './names';
import { type NotionPage, readContents, readPages } from './pages';
import { readTable } from './rows';

/** What the pages of an export need to know of one another. */
export interface Workspace extends WikiFacts {
  /** By path. */
  pages: Map<string, NotionPage>;
  /** Paths, by id. */
  byId: Map<string, string>;
  /** The ids of the databases that are pages by themselves. */
  wholePages: Set<string>;
}

export function childPages({ pages }: Workspace, page: NotionPage): NotionPage[] {
  return page.children.flatMap((path) => pages.get(path) ?? []);
}

/** Tells each page of its children. A database's rows stand as they do in its table. */
function connect(workspace: Workspace, files: SiteFiles, isOrdered: boolean): void {
  const queue = [...workspace.tree];
  for (const node of queue) {
    for (const child of node.children) queue.push(child);
    const page = workspace.pages.get(node.path ?? '');
    if (!page) continue;
    page.children = node.children.flatMap(({ path }) => path ?? []);
    for (const child of childPages(workspace, page)) child.parent = page.path;
    if (!page.table || page.kind === 'html' || isOrdered) continue;
    try {
      const { pages } = readTable(files, page.table, childPages(workspace, page));
      const places = new Map(pages.map((row, at) => [row?.id, at]));
      node.children.sort((a, b) => (places.get(a.id) ?? pages.length) - (places.get(b.id) ?? pages.length));
    } catch {
      // The report says so when the table is converted.
    }
  }
}

export function readWorkspace(files: SiteFiles): {
  workspace: Workspace;
  name?: string;
  isOfExport: (path: string) => boolean;
} {
  const { name, order, wholePages } = readContents(files);
  const mentions = readPages(files);
  const hierarchy = new Hierarchy(mentions);
  const isOwned = (folder: string): boolean =>
    folderName(lastSegment(folder)).id?.length === 32 || hierarchy.ownersOf(folder).length > 0;
  const isOfExport = (path: string): boolean =>
    files.used.has(path) ||
    pageName(path) !== undefined ||
    path.split('/').some(isWrapper) ||
    ancestorsOf(`${folderOf(path)}/`).some(isOwned);
  // The hub attaches no Markdown, so such a file becomes a page below the one that holds it.
  const attached = [...files.all.keys()]
    .filter((path) => isPage(path) && !isHidden(path) && !pageName(path) && isOfExport(path))
    .map((path): NotionPage => {
      const title = lastSegment(stemOf(path));
      return { id: path, path, kind: 'md', title, fileTitle: title, children: [] };
    });
  const own = [...mentions.keys()];
  const workspace: Workspace = {
    tree: hierarchy.tree([...own, ...attached], order),
    pages: new Map(own.map((page) => [page.path, page])),
    byId: new Map(own.map(({ id, path }) => [id, path])),
    wholePages,
  };
  connect(workspace, files, order.length > 0);
  const [root, ...others] = workspace.tree;
  return { workspace, name: name || (others.length === 0 ? root?.title : undefined), isOfExport };
}
