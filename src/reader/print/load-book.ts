import type { Collection, TreeNode } from '../../contracts/collections';
import type { Item } from '../../contracts/items';
import { LIMITS } from '../../contracts/limits';
import { counted } from '../core/format';
import { hasStatus, hub } from '../core/hub';
import { loadCollection } from '../docs/collections';
import { apiSource } from '../docs/source';
import { treeIn } from '../docs/tree';

export interface Chapter {
  node: TreeNode;
  depth: number;
  /** None for a section that has no page of its own. */
  item?: Item;
}

export interface Book {
  collection: Collection;
  title: string;
  url: string;
  language: string;
  /** In reading order. */
  chapters: Chapter[];
}

interface Wanted {
  name: string;
  slug: string;
  language: string | undefined;
  signal: AbortSignal;
}

const AT_ONCE = 4;

function flatten(nodes: TreeNode[], depth: number): Chapter[] {
  return nodes.flatMap((node) => [{ node, depth }, ...flatten(node.children, depth + 1)]);
}

async function fill(chapters: Chapter[], signal: AbortSignal): Promise<void> {
  const waiting = chapters.values();
  async function work(): Promise<void> {
    for (const chapter of waiting) {
      const { id } = chapter.node;
      if (id === null) continue;
      chapter.item = await hub
        .call('GET /api/items/:id', { params: { id }, signal })
        .catch((error: unknown) => {
          // It was withdrawn a moment ago.
          if (hasStatus(error, 404)) return undefined;
          throw error;
        });
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

/** The pages at and below a slug, or with an empty one the whole collection's. */
export async function loadBook({ name, slug, language: wanted, signal }: Wanted): Promise<Book> {
  const collection = await loadCollection(name);
  const source = apiSource(signal);
  const preferred = treeIn(collection, wanted);
  const { language, nodes } = slug === '' ? { ...preferred, nodes: [] } : await source.trail(preferred, slug);
  const top = nodes.at(-1);
  if (slug !== '' && !top) {
    // An old address, or a 404.
    const moved = await source.item(collection, slug);
    if (moved.slug !== slug) return loadBook({ name, slug: moved.slug, language: wanted, signal });
  }
  const below = await hub.call('GET /api/collections/:idOrSlug/tree', {
    params: { idOrSlug: collection.id },
    query: { under: top?.slug, language: language ?? undefined },
    signal,
  });
  const chapters = [...(top?.id ? [{ node: top, depth: 0 }] : []), ...flatten(below, 0)];
  const pages = chapters.filter(({ node }) => node.id !== null).length;
  if (pages > LIMITS.printedPages)
    throw new Error(
      `It has ${counted(pages, 'page')}, and ${LIMITS.printedPages} can be printed at once. Choose one of its sections.`,
    );
  await fill(chapters, signal);
  const { title, url } = top ?? { title: collection.name, url: collection.url };
  return { collection, title, url, language: language ?? collection.language, chapters };
}
