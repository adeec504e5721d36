import { ancestorsOf, parentOf } from '../../../../sources/paths';
import type { FolderList } from '../../../../sources/navigation/folder-files';
import { eachStop, type Stop } from './stops';
import type { Head } from './survey';

/** The lists of links in the folders' own pages, where no page of the folder states a position. */
export function listedContents(heads: Head[]): (FolderList & { pagesBeside: number })[] {
  const counts = new Map<string, number>();
  for (const { path } of heads) counts.set(parentOf(path), (counts.get(parentOf(path)) ?? 0) + 1);
  const ordered = new Set(
    heads.filter(({ position }) => position !== undefined).map(({ path }) => parentOf(path)),
  );
  return heads.flatMap(({ path, contents = [], isStray }) => {
    const folder = parentOf(path);
    if (contents.length === 0 || isStray || ordered.has(folder)) return [];
    return { folder, nodes: contents, pagesBeside: counts.get(folder) ?? 0 };
  });
}

/**
 * A page's list is no navigation: it gives a flat folder its levels, but takes no page out of a folder, and only
 * orders those. Its links' words are no titles.
 */
export function asContents(stops: Stop[], below: string): Stop[] {
  const pages = [...eachStop(stops)].filter(({ page }) => page);
  for (const stop of pages) {
    if (stop.page && stop.title) stop.page.name = stop.title;
    stop.title = undefined;
  }
  if (pages.every(({ slug = '' }) => parentOf(slug) === below)) return stops;

  const top: Stop[] = [];
  const made = new Map<string, Stop>();
  for (const { slug = '' } of pages) {
    for (const place of [...ancestorsOf(slug), slug].filter((one) => one.length > below.length)) {
      if (made.has(place)) continue;
      const stop = { slug: place, children: [] };
      made.set(place, stop);
      (made.get(parentOf(place))?.children ?? top).push(stop);
    }
  }
  return top;
}
