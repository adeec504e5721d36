import type { Move } from '../../../../contracts/arranging';
import { LIMITS } from '../../../../contracts/limits';
import { conflict, invalid } from '../../../../platform/problem';
import { folderOf } from '../tree/order';
import { checkedSlug } from '../versions/edit';
import type { Layout, Spot } from './layout';

/** A move that has passed every check. The two layouts are one and the same within a collection. */
export interface MovePlan {
  from: Layout;
  to: Layout;
  root: Spot;
  slug: string;
  parent: string;
  /** What the root is to stand before: null for last, and undefined if no order was asked for. */
  before: Spot | null | undefined;
  /** The spots whose address changes, each with its new slug. */
  renamed: Map<Spot, string>;
}

/** Slugs below the root's follow it. Pages that only a section holds keep theirs. */
function renames(from: Layout, to: Layout, root: Spot, slug: string): Map<Spot, string> {
  const renamed = new Map<Spot, string>();
  for (const spot of from.branchOf(root)) {
    const isBelow = `${spot.slug}/`.startsWith(`${root.slug}/`);
    const next = isBelow ? slug + spot.slug.slice(root.slug.length) : spot.slug;
    if (from !== to || next !== spot.slug) renamed.set(spot, next);
  }
  if ([...renamed.keys()].filter(({ page }) => page).length > LIMITS.movedPages)
    throw conflict(
      'branch_too_large',
      `One move takes up to ${LIMITS.movedPages} pages. Move the branch in parts.`,
    );
  return renamed;
}

/** A section that meets another, or a page, merges with it. Two pages cannot. */
function checkFree(to: Layout, renamed: Map<Spot, string>): void {
  const given = new Set<string>();
  for (const [spot, slug] of renamed) {
    const holder = to.at(slug);
    if (given.has(slug) || (spot.page && holder?.page && !renamed.has(holder)))
      throw conflict(
        'slug_taken',
        `The address "${slug}" is taken in ${to.collection.name}. Choose another.`,
      );
    if (slug !== spot.slug && (slug.length > LIMITS.slugLength || slug.split('/').length > LIMITS.slugDepth))
      throw invalid('slug', `It would make the address of "${spot.title}" too long or too deep`);
    given.add(slug);
  }
}

function parentFor(from: Layout, to: Layout, root: Spot, slug: string, wanted: string | undefined): string {
  if (wanted !== undefined) {
    if (wanted === '' || wanted === folderOf(slug) || to.at(wanted)) return wanted;
    throw invalid('parent', `There is no page or section at "${wanted}"`);
  }
  const met = to.at(slug);
  if (met && !met.page) return met.parent;
  return from === to && folderOf(slug) === folderOf(root.slug) ? root.parent : folderOf(slug);
}

export function siblingAt(layout: Layout, parent: string, idOrSlug: string): Spot {
  const siblings = layout.childrenOf(parent);
  const sibling =
    siblings.find(({ page }) => page?.id === idOrSlug) ?? siblings.find(({ slug }) => slug === idOrSlug);
  if (!sibling) throw invalid('before', 'That is none of the pages and sections that it would stand among');
  return sibling;
}

export function planMove(from: Layout, to: Layout, root: Spot, move: Move): MovePlan {
  const slug = move.slug === undefined || move.slug === root.slug ? root.slug : checkedSlug(move.slug);
  if (from === to && slug.startsWith(`${root.slug}/`))
    throw invalid('slug', 'A branch cannot move into itself');
  const parent = parentFor(from, to, root, slug, move.parent);
  const renamed = renames(from, to, root, slug);
  const own = new Set([slug, ...renamed.values(), ...(from === to ? [root.slug] : [])]);
  if (to.wayUp(parent).some((above) => own.has(above)))
    throw invalid(move.parent === undefined ? 'slug' : 'parent', 'A branch cannot move into itself');
  checkFree(to, renamed);
  const before = typeof move.before === 'string' ? siblingAt(to, parent, move.before) : move.before;
  return { from, to, root, slug, parent, before: before === root ? undefined : before, renamed };
}

export function changesParent({ from, to, root, parent }: MovePlan): boolean {
  return from !== to || parent !== root.parent;
}

export function changesNothing(plan: MovePlan): boolean {
  if (plan.renamed.size > 0 || changesParent(plan)) return false;
  const siblings = plan.to.childrenOf(plan.parent);
  return plan.before === undefined || plan.before === (siblings[siblings.indexOf(plan.root) + 1] ?? null);
}
