import { FRONT_PAGE, itemUrl } from '../../../../contracts/addresses';
import type { TreeNode } from '../../../../contracts/collections';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { all, db, sql } from '../../../../platform/db';
import { below } from '../links/item-at';
import { readable } from '../read-filter';
import { findCollection } from './collection';
import { listFolders } from './folders';

/** A page; or, with no id, a place at the last level that has pages below it. */
interface Entry {
  id: string | null;
  slug: string;
  title: string;
  position: number | null;
}

const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

function loadEntries(actor: Actor, collectionId: string, under: string, levels: number): Promise<Entry[]> {
  const inTree = all([
    sql`i.collection_id = ${collectionId}`,
    readable(actor),
    under !== '' && below(sql`${under}::text`),
  ]);
  return db.rows(sql`
    WITH pages AS (
      SELECT i.document_id AS id, i.slug, i.title, i.position, string_to_array(i.slug, '/') AS path FROM items i WHERE ${inTree})
    SELECT id, slug, title, position FROM pages WHERE cardinality(path) <= ${levels}
    UNION ALL
    SELECT NULL, array_to_string(path[1:${levels}], '/'), '', NULL FROM pages WHERE cardinality(path) > ${levels} GROUP BY 2`);
}

function nameOf(slug: string): string {
  const words = slug.slice(slug.lastIndexOf('/') + 1).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The front page, then the stated order, then the rest by name. */
function sortTree(nodes: TreeNode[], positions: Map<string, number | null>): TreeNode[] {
  const place = ({ slug }: TreeNode): number =>
    slug === FRONT_PAGE ? -Number.MAX_VALUE : (positions.get(slug) ?? Number.MAX_VALUE);
  // Sites name their partials and templates with a leading underscore.
  const aside = ({ slug }: TreeNode): number => Number(/(?:^|\/)_[^/]*$/.test(slug));
  for (const node of nodes) sortTree(node.children, positions);
  return nodes.sort((a, b) => place(a) - place(b) || aside(a) - aside(b) || naturalOrder(a.slug, b.slug));
}

export async function collectionTree(
  actor: Actor,
  idOrSlug: string,
  options: { under?: string; depth?: number },
): Promise<TreeNode[]> {
  const collection = await findCollection(actor, idOrSlug);
  const top = (options.under ?? '').split('/').filter(Boolean);
  const under = top.join('/');
  const entries = await loadEntries(
    actor,
    collection.id,
    under,
    top.length + (options.depth ?? LIMITS.slugDepth + 1),
  );
  const folders = new Map((await listFolders(collection.id)).map((folder) => [folder.slug, folder]));
  const positions = new Map([...folders.values()].map(({ slug, position }) => [slug, position]));
  const roots: TreeNode[] = [];
  const nodes = new Map<string, TreeNode>();

  function nodeAt(slug: string): TreeNode {
    const known = nodes.get(slug);
    if (known) return known;
    const url = itemUrl(actor.tenantSlug, collection.slug, slug);
    const node = {
      id: null,
      title: folders.get(slug)?.title ?? nameOf(slug),
      slug,
      url,
      hasChildren: false,
      children: [],
    };
    nodes.set(slug, node);
    const parentSlug = slug.slice(0, Math.max(0, slug.lastIndexOf('/')));
    const parent = parentSlug === under ? null : nodeAt(parentSlug);
    (parent?.children ?? roots).push(node);
    if (parent) parent.hasChildren = true;
    return node;
  }

  for (const { id, slug, title, position } of entries) {
    Object.assign(
      nodeAt(slug),
      id === null ? { hasChildren: true } : { id, title: folders.get(slug)?.title ?? title },
    );
    if (position !== null) positions.set(slug, position);
  }
  return sortTree(roots, positions);
}
