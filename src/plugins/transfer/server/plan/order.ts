import type { Folder } from '../../../content/server';
import type { Targets } from '../convert/targets';
import {
  ancestorsOf,
  folderSlug,
  inside,
  lastSegment,
  numberPrefix,
  parentOf,
  withoutNumberPrefixes,
} from '../../../../sources/paths';
import type { NavEntry, Site } from '../../../../sources/site/site';
import { sitePath } from './addresses';
import type { PlannedPage } from './plan';
import type { PageHead } from './survey';

interface Stop extends NavEntry {
  slug: string;
  page?: PlannedPage;
}

function locate(entries: NavEntry[], targets: Targets): Stop[] {
  return entries.flatMap((entry) => {
    const target = targets.find(
      entry.target.replace(/#.*/s, ''),
      `${entry.from}/index.md`.replace(/^\//, ''),
      false,
    );
    return target?.slug === undefined ? [] : { ...entry, slug: target.slug, page: target.page };
  });
}

/** A folder's own page states its order when it lists most of the pages beside it. */
function listedContents(heads: PageHead[], targets: Targets): Stop[] {
  const counts = new Map<string, number>();
  for (const { path } of heads) counts.set(parentOf(path), (counts.get(parentOf(path)) ?? 0) + 1);
  const ordered = new Set(
    heads.filter(({ position }) => position !== undefined).map(({ path }) => parentOf(path)),
  );
  return heads.flatMap(({ path, contents }) => {
    const folder = parentOf(path);
    if (contents.length < 2 || ordered.has(folder)) return [];
    const stops = locate(contents, targets).filter(
      ({ page }) => page && page.path !== path && inside(folder, page.path) !== null,
    );
    const listsMost = new Set(stops.map(({ slug }) => slug)).size * 2 >= (counts.get(folder) ?? 0);
    return listsMost ? stops.map((stop) => ({ ...stop, groups: [] })) : [];
  });
}

/** The place of each page, and of each folder above it, among its siblings. `from` keeps a list to its own folder. */
function placesOf(site: Site, stops: Stop[]): Map<string, number> {
  const places = new Map<string, number>();
  const counts = new Map<string, number>();
  for (const { slug, from } of stops) {
    const top = folderSlug(sitePath(site, from));
    for (const place of [...ancestorsOf(slug), slug]) {
      if (places.has(place) || inside(place, top) !== null) continue;
      const count = (counts.get(parentOf(place)) ?? 0) + 1;
      counts.set(parentOf(place), count);
      places.set(place, count);
    }
  }
  return places;
}

/** A group gives its title to the folder that holds its pages, if that holds no others of the list. */
function groupTitles(stops: Stop[]): Map<string, string> {
  const members = new Map<NavEntry['groups'][number], string[]>();
  const counts = new Map<string, number>();
  for (const { slug, groups } of stops) {
    for (const group of groups) (members.get(group) ?? members.set(group, []).get(group))?.push(slug);
    for (const place of [...ancestorsOf(slug), slug]) counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  const titles = new Map<string, string>();
  for (const [{ title }, slugs] of members) {
    const [first = ''] = slugs;
    const shared = [...ancestorsOf(first), ...(slugs.length > 1 ? [first] : [])].findLast((folder) =>
      slugs.every((slug) => inside(folder, slug) !== null),
    );
    if (shared && counts.get(shared) === slugs.length && !titles.has(shared)) titles.set(shared, title);
  }
  return titles;
}

/** Sets each page's position, and gives the folders their titles and places. */
export function arrange(site: Site, heads: PageHead[], pages: PlannedPage[], targets: Targets): Folder[] {
  const stated = locate(site.nav, targets);
  const stops = [...stated, ...(stated.length > 0 ? [] : listedContents(heads, targets))];
  const places = placesOf(site, stops);
  const titles = groupTitles(stops);
  for (const { page, title } of stops.toReversed()) if (page && title) page.name = title;

  const slugs = new Set(pages.map(({ slug }) => slug));
  const folders = new Map<string, Folder>();
  const prefixOf = (path: string): number | undefined =>
    site.dropsNumberPrefixes ? numberPrefix(lastSegment(path)) : undefined;
  for (const path of new Set(pages.flatMap((page) => ancestorsOf(page.path)))) {
    const slug = folderSlug(sitePath(site, path));
    if (slug === '' || inside(path, site.contentRoot) !== null) continue;
    const name = withoutNumberPrefixes(lastSegment(path));
    const written = slugs.has(slug) || name === lastSegment(slug) ? null : name;
    const own = site.folders.get(path);
    const position = places.get(slug) ?? own?.position ?? prefixOf(path) ?? null;
    folders.set(slug, { slug, title: own?.title ?? titles.get(slug) ?? written, position });
  }
  for (const page of pages) {
    const inherited = folders.get(page.slug)?.position ?? prefixOf(page.path);
    page.position = places.get(page.slug) ?? page.position ?? inherited ?? null;
  }
  return [...folders.values()];
}
