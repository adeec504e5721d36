import type { NavNode } from '../../site';
import { asRecord, asText } from '../../values';
import type { Data, Entry } from './facts';
import { collectionsOf } from './recognise';

const DEEPEST = 20;
const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

function word(value: unknown): string | undefined {
  return typeof value === 'number' ? String(value) : asText(value);
}

/** By a stated number, then by a stated word, then by title. */
function inOrder(entries: Entry[]): Entry[] {
  const rank = ({ data }: Entry): number =>
    typeof data.nav_order === 'number' ? data.nav_order : Number.MAX_VALUE;
  const name = ({ data, path }: Entry): string => word(data.nav_order) ?? word(data.title) ?? path;
  return entries.toSorted((a, b) => rank(a) - rank(b) || naturalOrder(name(a), name(b)));
}

/** Just the Docs: a page names its parent by title, and a further ancestor where titles repeat. */
function byParents(entries: Entry[]): NavNode[] {
  const children = new Map<string | undefined, Entry[]>();
  for (const entry of inOrder(entries)) {
    const parent = word(entry.data.parent);
    (children.get(parent) ?? children.set(parent, []).get(parent))?.push(entry);
  }
  const top: NavNode[] = [];
  const placed = new Set<Entry>();
  // Level by level, so that of two parents with one title the higher has the page.
  const open = [{ trail: [] as string[], nodes: top }];
  for (const { trail, nodes } of open) {
    for (const entry of children.get(trail.at(-1)) ?? []) {
      const [grandParent, ancestor] = [word(entry.data.grand_parent), word(entry.data.ancestor)];
      const fits = (!grandParent || grandParent === trail.at(-2)) && (!ancestor || trail.includes(ancestor));
      if (placed.has(entry) || (trail.length > 0 && !fits) || trail.length > DEEPEST) continue;
      placed.add(entry);
      const node = { page: entry.path, children: [] };
      nodes.push(node);
      open.push({ trail: [...trail, word(entry.data.title) ?? ''], nodes: node.children });
    }
  }
  return top;
}

function byCategory(entries: Entry[]): NavNode[] {
  const sections = new Map<string | undefined, NavNode[]>();
  for (const { path, data } of inOrder(entries)) {
    const category = word(data.category) ?? word(data.section);
    (sections.get(category) ?? sections.set(category, []).get(category))?.push({ page: path });
  }
  return [...sections].map(([title, children]) => ({ title, children }));
}

/** The navigation that the pages' own front matter, or a collection's `order`, states. */
export function frontMatterMenu(settings: Data, entries: Entry[]): NavNode[] {
  const listed = entries.filter(({ data }) => data.nav_exclude !== true);
  const members = (name: string): Entry[] => listed.filter(({ collection }) => collection === name);
  const names = ['pages', ...collectionsOf(settings).keys()];
  const themed = asRecord(asRecord(settings.just_the_docs).collections);
  if (Object.keys(themed).length > 0 || listed.some(({ data }) => word(data.parent))) {
    return [...new Set(['pages', ...Object.keys(themed), ...names])].map((name) => ({
      title: asText(asRecord(themed[name]).name),
      children: byParents(members(name).filter(({ data }) => word(data.title))),
    }));
  }
  return names.flatMap((name): NavNode[] => {
    const { order } = collectionsOf(settings).get(name) ?? {};
    if (Array.isArray(order)) {
      const found = order.map((file) =>
        members(name).find(({ path }) => path.endsWith(`_${name}/${String(file)}`)),
      );
      return [
        {
          title: name.replace(/^./, (first) => first.toUpperCase()),
          children: found.map((entry) => ({ page: entry?.path })),
        },
      ];
    }
    const filed = members(name).filter(({ data }) => word(data.category) ?? word(data.section));
    return filed.length > 1 && filed.length * 2 > members(name).length ? byCategory(filed) : [];
  });
}
