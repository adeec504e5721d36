import { percentDecode } from '../../../../markdown';
import { inside, under } from '../../../../sources/paths';
import type { NavNode } from '../../../../sources/site';
import type { Targets } from '../convert/targets';
import type { PlannedPage } from './plan';

/** A line of the navigation, with its link followed. */
export interface Stop {
  title?: string;
  /** A section has none until one is found for it. */
  slug?: string;
  page?: PlannedPage;
  /** The path of a folder whose other pages take this stop's place. */
  folder?: string;
  children: Stop[];
}

export interface Scope {
  targets: Targets;
  /** The folder that links are counted from, unless they say. */
  from: string;
  /** Only what lies below this slug can be named. */
  below: string;
  /** And the page at that slug itself. */
  takesTop: boolean;
  language?: string;
  /** Whether a page takes the title that names it. Not so in another language's navigation. */
  takesTitles: boolean;
  /** The slugs that have their place. The first line that names one has it. */
  named: Set<string>;
}

const DEEPEST = 12;

function find(
  node: NavNode,
  { targets, from, below, language, takesTop }: Scope,
): Pick<Stop, 'slug' | 'page'> {
  const link = node.link?.replace(/[#?].*/s, '');
  const origin = under(node.from ?? from, 'index.md');
  const target =
    node.page !== undefined
      ? targets.ofPage(targets.pageAt(node.page))
      : link
        ? (targets.find(link, origin, false) ?? targets.find(percentDecode(link), origin, false))
        : undefined;
  const page = target?.page && targets.translation(target.page, language);
  const slug = target?.page ? page?.slug : target?.slug;
  const rest = slug ? inside(below, slug) : null;
  // A translation's front page has the slug that its other pages lie below.
  return rest || (rest === '' && page && takesTop) ? { slug, page } : {};
}

export function locate(nodes: NavNode[], scope: Scope, depth = 0): Stop[] {
  return nodes.flatMap((node): Stop[] => {
    const found = find(node, scope);
    const isFirst = found.slug !== undefined && !scope.named.has(found.slug);
    if (isFirst) scope.named.add(found.slug as string);
    const children = locate(node.children ?? [], scope, depth + 1);
    if (node.folder !== undefined) children.push({ folder: node.folder, children: [] });
    const title = isFirst && found.page && !scope.takesTitles ? undefined : node.title;
    const own = isFirst ? [{ ...found, title, children }] : [];
    if (depth >= DEEPEST) return [...own.map((stop) => ({ ...stop, children: [] })), ...children];
    if (isFirst) return own;
    return title && children.length > 0 ? [{ title, children }] : children;
  });
}

export function* eachStop(stops: Stop[]): Generator<Stop> {
  for (const stop of stops) {
    yield stop;
    yield* eachStop(stop.children);
  }
}
