import { FRONT_PAGE } from '../../../../contracts/addresses';
import { slugifyPath } from '../../../../markdown';
import { formatOf } from '../../../../sources/formats';
import {
  firstFree,
  folderSlug,
  isFolderPage,
  isPage,
  lastSegment,
  naturalSlug,
  parentOf,
  stemOf,
  under,
} from '../../../../sources/paths';
import { placementOf, sitePath } from '../../../../sources/placement';
import type { Site } from '../../../../sources/site';
import type { KnownItem } from './plan';
import type { Head } from './survey';

export interface Address {
  slug: string;
  itemId?: string;
}

/** Its slug within its language, before its front matter has a say. */
export function ownSlug(site: Site, { path, address }: Head): string {
  return naturalSlug(`${address ?? stemOf(placementOf(site, path)?.path ?? sitePath(site, path))}.md`);
}

/** A stated slug with no slash names the page within its folder, as in Hugo and Docusaurus. */
function statedSlug(own: string, slug: string): string {
  if (slug.includes('/')) return /[^/\s]/.test(slug) ? slugifyPath(slug) : FRONT_PAGE;
  return own === FRONT_PAGE ? own : under(parentOf(own), slugifyPath(slug));
}

function wantedSlug(site: Site, head: Head): string {
  const own = ownSlug(site, head);
  const slug = head.slug === undefined ? own : statedSlug(own, head.slug);
  const prefix = folderSlug(placementOf(site, head.path)?.locale?.prefix ?? '');
  if (prefix === '' || `${slug}/`.startsWith(`${prefix}/`)) return slug;
  return slug === FRONT_PAGE ? prefix : under(prefix, slug);
}

/** What a page's address is made of when another page has the one that it wants. */
function spelledOut(site: Site, head: Head): string {
  const isStated = head.slug !== undefined || head.address !== undefined;
  return isStated ? wantedSlug(site, head) : folderSlug(stemOf(sitePath(site, head.path)));
}

/** Who comes first when two want one address: a stated slug, `a.md`, `a/index.md`, `a/README.md`, a Word or other file. */
function precedence({ path, slug, isStray }: Head): number {
  if (isStray) return 5;
  if (slug !== undefined) return 0;
  if (!isPage(path)) return 4;
  if (!isFolderPage(path)) return 1;
  return /^readme/i.test(lastSegment(path)) ? 3 : 2;
}

function withoutNumbers(slug: string): string {
  return slug.replace(/(?:-\d{1,6}){1,3}(?=\/|$)/g, '');
}

/** A page that once gave way to another stays where it went, unless its file states an address. */
function mayMove(site: Site, head: Head, item: KnownItem): boolean {
  if (!item.movable || head.isStray) return false;
  const name = spelledOut(site, head);
  if (head.isNumbered && withoutNumbers(item.slug) === withoutNumbers(name)) return false;
  const gaveWay = item.slug.startsWith(name) && /^(?:-\d+)?$/.test(item.slug.slice(name.length));
  return head.slug !== undefined || !gaveWay;
}

/** By its file, by the id in its file's name, or else by its address: the file was renamed, or it is an export of the item. */
function matchItems(
  site: Site,
  heads: Head[],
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
  const idOf = (path: string | null): string | undefined => formatOf(site).idOf?.(path ?? '');
  const byId = new Map(known.filter(isGone).map((item) => [idOf(item.sourcePath), item]));
  byId.delete(undefined);
  const finders = [
    (head: Head) => byPath.get(head.path),
    (head: Head) => byId.get(idOf(head.path)),
    (head: Head) => bySlug.get(wantedSlug(site, head)),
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

/** Gives each page, by path, an address of its own. One that moves leaves a redirect when it is saved. */
export function assignAddresses(
  site: Site,
  pages: Head[],
  known: KnownItem[],
  isGone: (item: KnownItem) => boolean,
): Map<string, Address> {
  const heads = pages.toSorted((a, b) => precedence(a) - precedence(b));
  const items = matchItems(site, heads, known, isGone);
  const taken = new Set(known.filter((item) => !item.deleted).map((item) => item.slug));
  const addresses = new Map<string, Address>();
  const give = ({ path }: Head, slug: string): void => {
    taken.add(slug);
    addresses.set(path, { slug, itemId: items.get(path)?.id });
  };

  for (const head of heads) {
    const item = items.get(head.path);
    const wanted = wantedSlug(site, head);
    const moves = item && !taken.has(wanted) && mayMove(site, head, item);
    if (item && !item.deleted && !moves) give(head, item.slug);
    else if (!taken.has(wanted)) give(head, wanted);
  }
  for (const head of heads.filter(({ path }) => !addresses.has(path))) {
    const name = spelledOut(site, head);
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
