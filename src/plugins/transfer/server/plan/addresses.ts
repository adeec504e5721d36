import { FRONT_PAGE } from '../../../../contracts/addresses';
import { slugifyPath } from '../../../../markdown';
import {
  firstFree,
  folderSlug,
  inside,
  isFolderPage,
  lastSegment,
  naturalSlug,
  parentOf,
  under,
  withoutExtension,
  withoutNumberPrefixes,
} from '../../../../sources/paths';
import type { Site } from '../../../../sources/site/site';
import type { KnownItem } from './plan';
import type { PageHead } from './survey';

export interface Address {
  slug: string;
  itemId?: string;
}

/** A path as it shows in the site's addresses. */
export function sitePath(site: Site, path: string): string {
  const served = inside(site.contentRoot, path) ?? path;
  return site.dropsNumberPrefixes ? withoutNumberPrefixes(served) : served;
}

/** A stated slug with no slash names the page within its folder, as in Hugo and Docusaurus. */
function wantedSlug(site: Site, { path, slug }: PageHead): string {
  const natural = naturalSlug(sitePath(site, path));
  if (slug === undefined) return natural;
  if (slug.includes('/')) return /[^/\s]/.test(slug) ? slugifyPath(slug) : FRONT_PAGE;
  return natural === FRONT_PAGE ? natural : under(parentOf(natural), slugifyPath(slug));
}

/** Who comes first when two want one address: the site's pages, then a stated slug, `a.md`, `a/index.md`, `a/README.md`. */
function precedence(site: Site, { path, slug }: PageHead): number {
  if (inside(site.contentRoot, path) === null) return 4;
  if (slug !== undefined) return 0;
  if (!isFolderPage(path)) return 1;
  return /^readme/i.test(lastSegment(path)) ? 3 : 2;
}

/** By its file, or else by its address: the file was renamed, or it is an export of the item. */
function matchItems(
  site: Site,
  heads: PageHead[],
  known: KnownItem[],
  isGone: (item: KnownItem) => boolean,
): Map<string, KnownItem> {
  const byPath = new Map(
    known.toSorted((a, b) => Number(b.deleted) - Number(a.deleted)).map((item) => [item.sourcePath, item]),
  );
  const adoptable = known.filter((item) => !item.deleted && (site.manifest !== undefined || isGone(item)));
  const bySlug = new Map(adoptable.map((item) => [item.slug, item]));
  const matches = new Map<string, KnownItem>();
  const matched = new Set<KnownItem>();
  const finders = [
    (head: PageHead) => byPath.get(head.path),
    (head: PageHead) => bySlug.get(wantedSlug(site, head)),
  ];
  for (const find of site.manifest ? finders.toReversed() : finders) {
    for (const head of heads) {
      const item = matches.has(head.path) ? undefined : find(head);
      if (!item || matched.has(item)) continue;
      matches.set(head.path, item);
      matched.add(item);
    }
  }
  return matches;
}

/** Gives each page, by path, an address of its own. A page that has one keeps it, unless its file states another. */
export function assignAddresses(
  site: Site,
  pages: PageHead[],
  known: KnownItem[],
  isGone: (item: KnownItem) => boolean,
): Map<string, Address> {
  const heads = pages.toSorted((a, b) => precedence(site, a) - precedence(site, b));
  const items = matchItems(site, heads, known, isGone);
  const taken = new Set(known.filter((item) => !item.deleted).map((item) => item.slug));
  const addresses = new Map<string, Address>();
  const give = ({ path }: PageHead, slug: string): void => {
    taken.add(slug);
    addresses.set(path, { slug, itemId: items.get(path)?.id });
  };

  for (const head of heads) {
    const item = items.get(head.path);
    const wanted = wantedSlug(site, head);
    const moves = item?.movable && head.slug !== undefined && !taken.has(wanted);
    if (item && !item.deleted && !moves) give(head, item.slug);
    else if (!taken.has(wanted)) give(head, wanted);
  }
  for (const head of heads.filter(({ path }) => !addresses.has(path))) {
    const spelledOut = folderSlug(withoutExtension(sitePath(site, head.path)));
    const name = head.slug === undefined ? spelledOut : wantedSlug(site, head);
    give(
      head,
      firstFree(
        (attempt) => (attempt === 1 ? name : `${name}-${attempt}`),
        (slug) => taken.has(slug),
      ),
    );
  }
  return addresses;
}
