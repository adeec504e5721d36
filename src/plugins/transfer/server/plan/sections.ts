import { LIMITS } from '../../../../contracts/limits';
import { slugify } from '../../../../markdown';
import { ancestorsOf, firstFree, inside, under } from '../../../../sources/paths';
import type { PlannedPage } from './plan';
import { eachStop, type Stop } from './stops';

/** The slugs of one import. */
export interface Slugs {
  pages: Map<string, PlannedPage>;
  /** Those of the pages, of the folders above them and of the sections. */
  taken: Set<string>;
  /** Those that have their place in the tree. */
  named: Set<string>;
}

/** A section takes the folder that holds its pages, if that holds no others of the navigation; and that folder's page, if no line gives it a title. */
function takeFolders(stops: Stop[], below: string, { pages, named }: Slugs): void {
  const counts = new Map<string, number>();
  for (const { page } of eachStop(stops)) {
    if (!page) continue;
    for (const place of [...ancestorsOf(page.slug), page.slug])
      counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  for (const stop of [...eachStop(stops)].reverse()) {
    if (stop.slug !== undefined) continue;
    const members = [...eachStop(stop.children)].flatMap(({ page }) => page?.slug ?? []);
    const holdsOnlyThem = (folder: string): boolean =>
      Boolean(inside(below, folder)) &&
      counts.get(folder) === members.length &&
      members.every((slug) => inside(folder, slug) !== null);
    const [first, ...rest] = stop.children;
    if (first?.page && first.title === undefined && rest.length > 0 && holdsOnlyThem(first.page.slug)) {
      Object.assign(stop, { slug: first.slug, page: first.page, children: [...first.children, ...rest] });
      continue;
    }
    const folder = ancestorsOf(members[0] ?? '').findLast((one) => !named.has(one) && holdsOnlyThem(one));
    if (folder === undefined) continue;
    Object.assign(stop, { slug: folder, page: pages.get(folder) });
    named.add(folder);
  }
}

function inventSlugs(stops: Stop[], parent: string, below: string, slugs: Slugs): void {
  for (const stop of stops) {
    if (stop.slug === undefined) {
      const folder = parent.split('/').length < LIMITS.slugDepth ? parent : below;
      const name = under(folder, slugify(stop.title ?? ''));
      stop.slug = firstFree(
        (attempt) => (attempt === 1 ? name : `${name}-section${attempt === 2 ? '' : `-${attempt - 1}`}`),
        (slug) => slugs.taken.has(slug),
      );
      slugs.taken.add(stop.slug);
      slugs.named.add(stop.slug);
    }
    inventSlugs(stop.children, stop.slug, below, slugs);
  }
}

/** Gives every section a slug, below `below`. */
export function nameSections(stops: Stop[], below: string, slugs: Slugs): void {
  takeFolders(stops, below, slugs);
  inventSlugs(stops, below, below, slugs);
}
