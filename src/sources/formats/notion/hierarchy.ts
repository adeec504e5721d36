import { fold, lastSegment, parentOf, under } from '../../paths';
import { growTree, type WikiNode } from '../../wiki/tree';
import { folderName, withoutWrappers } from './names';
import type { NotionPage } from './pages';

/** Notion cuts a long name at a length that has changed over the years, and not always at the same for file and folder. */
const SHORTEST_CUT = 20;

const byTitle = new Intl.Collator('en', { numeric: true }).compare;

/** The folder that a file lies in, within the workspace. */
export function folderOf(path: string): string {
  return parentOf(withoutWrappers(path));
}

/** Finds the page that each folder belongs to. */
export class Hierarchy {
  private readonly byId = new Map<string, NotionPage>();
  private readonly byFolder = new Map<string, NotionPage[]>();
  private readonly owners = new Map<string, NotionPage[]>();
  /** The pages that have a folder with their id in its name. */
  private readonly housed = new Set<string>();

  /** `mentions` holds the ids that each page links to. */
  constructor(private readonly mentions: Map<NotionPage, string[]>) {
    for (const page of mentions.keys()) {
      const folder = fold(folderOf(page.path));
      this.byId.set(page.id, page);
      if (!this.byFolder.has(folder)) this.byFolder.set(folder, []);
      this.byFolder.get(folder)?.push(page);
      for (const name of folder.split('/')) this.housed.add(folderName(name).id ?? '');
    }
  }

  /** More than one, where pages of one title share a folder. */
  ownersOf(folder: string): NotionPage[] {
    if (!this.owners.has(folder)) this.owners.set(folder, folder ? this.findOwners(folder) : []);
    return this.owners.get(folder) ?? [];
  }

  private findOwners(folder: string): NotionPage[] {
    const { title, id = '' } = folderName(lastSegment(folder));
    const ends = (page: NotionPage): string => page.id.slice(0, 4) + page.id.slice(-4);
    const beside = this.byFolder.get(fold(parentOf(folder))) ?? [];
    const named = this.byId.get(id) ?? beside.find((page) => ends(page) === id);
    if (named || id.length > 8) return named ? [named] : [];
    const name = fold(id ? lastSegment(folder) : title);
    const free = beside.filter((page) => !this.housed.has(page.id) && !this.housed.has(ends(page)));
    const same = free.filter((page) => fold(page.fileTitle) === name);
    const isCut = (own: string): boolean =>
      Math.min(own.length, name.length) >= SHORTEST_CUT && (own.startsWith(name) || name.startsWith(own));
    return same.length > 0 ? same : free.filter((page) => isCut(fold(page.fileTitle)));
  }

  /** `order` holds ids. Where it is silent, pages stand as their parent links to them. */
  tree(pages: NotionPage[], order: string[]): WikiNode[] {
    const nodes = new Map(
      pages.map((page): [NotionPage, WikiNode] => [
        page,
        { title: page.title, path: page.path, id: page.id, children: [] },
      ]),
    );
    const sections = new Map<string, WikiNode>();
    const parents = new Map<WikiNode, WikiNode | undefined>();
    const ranks = new Map<string, number>();
    const holderOf = (folder: string, id: string): WikiNode | undefined => {
      const owners = this.ownersOf(folder);
      const owner =
        (owners.length > 1 && owners.find((page) => this.mentions.get(page)?.includes(id))) || owners[0];
      if (owner || folder === '') return owner && nodes.get(owner);
      if (!sections.has(folder)) {
        const section = {
          title: folderName(lastSegment(folder)).title || 'Untitled',
          id: folder,
          children: [],
        };
        sections.set(folder, section);
        parents.set(section, holderOf(parentOf(folder), ''));
      }
      return sections.get(folder);
    };
    for (const [page, node] of nodes) parents.set(node, holderOf(folderOf(page.path), page.id));
    for (const [page, ids] of this.mentions)
      for (const [at, id] of ids.entries()) ranks.set(under(page.id, id), at);
    const listed = new Map(order.map((id, at) => [id, at - order.length]));
    const rank = (node: WikiNode): number =>
      listed.get(node.id) ??
      ranks.get(under(parents.get(node)?.id ?? '', node.id)) ??
      Number.MAX_SAFE_INTEGER;
    const sorted = [...parents.keys()].sort((a, b) => rank(a) - rank(b) || byTitle(a.title, b.title));
    return growTree(sorted, (node) => parents.get(node));
  }
}
