import { folderTitle } from '../../../../sources/navigation/nodes';
import {
  inside,
  isFolderPage,
  lastSegment,
  numberPrefix,
  parentOf,
  stemOf,
  under,
} from '../../../../sources/paths';
import { placementOf } from '../../../../sources/placement';
import type { Site } from '../../../../sources/site';
import type { PlannedPage } from './plan';
import type { Stop } from './stops';

interface Filed {
  page: PlannedPage;
  /** Its path within its language. */
  path: string;
}

const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export function prefixPosition(site: Site, path: string): number | undefined {
  return site.dropsNumberPrefixes ? numberPrefix(lastSegment(path)) : undefined;
}

function groupBy<T>(entries: T[], keyOf: (entry: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const entry of entries)
    (groups.get(keyOf(entry)) ?? groups.set(keyOf(entry), []).get(keyOf(entry)))?.push(entry);
  return groups;
}

/** The folder of the source that a page's ancestor at `folder`, a path within its language, stands for. */
function sourceFolder({ page, path }: Filed, folder: string): string {
  const levelsUp = (inside(folder, path) ?? '').split('/').length;
  return page.path.split('/').slice(0, -levelsUp).join('/');
}

function listing(site: Site, folder: string, filed: Filed[]): Stop[] {
  const nameOf = ({ path }: Filed): string => (inside(folder, path) ?? '').replace(/(?<=\/).*/s, '');
  const entries = [...groupBy(filed, nameOf)].flatMap<{ name: string; position?: number; stop: Stop }>(
    ([name, group]) => {
      if (!name.endsWith('/')) {
        return group.map(({ page, path }) => ({
          name: stemOf(name),
          position:
            page.position ?? prefixPosition(site, page.path) ?? (isFolderPage(path) ? -Infinity : undefined),
          stop: { slug: page.slug, page, children: [] },
        }));
      }
      const inner = under(folder, name.slice(0, -1));
      const source = sourceFolder(group[0] as Filed, inner);
      const own = group.find(({ path }) => parentOf(path) === inner && isFolderPage(path));
      const stated = site.folders.get(source) ?? site.folders.get(under(site.contentRoot, inner));
      const stop: Stop = {
        title: stated?.title ?? (own ? undefined : folderTitle(lastSegment(inner))),
        slug: own?.page.slug,
        page: own?.page,
        children: listing(
          site,
          inner,
          group.filter((one) => one !== own),
        ),
      };
      return { name, position: stated?.position ?? own?.page.position ?? prefixPosition(site, source), stop };
    },
  );
  const place = ({ position }: { position?: number }): number =>
    Math.max(position ?? Number.MAX_VALUE, -Number.MAX_VALUE);
  return entries.sort((a, b) => place(a) - place(b) || naturalOrder(a.name, b.name)).map(({ stop }) => stop);
}

/** Puts the pages that no line names in the place of each stop that stands for their folder. `pages` are of one language. */
export function fillFolders(site: Site, stops: Stop[], pages: PlannedPage[], named: Set<string>): Stop[] {
  let filed: Filed[] | undefined;
  const fill = (stop: Stop): Stop[] => {
    if (stop.folder === undefined) {
      const children = stop.children.flatMap(fill);
      return stop.slug === undefined && children.length === 0 ? [] : [{ ...stop, children }];
    }
    filed ??= pages.flatMap((page) => {
      const path = page.isStray ? undefined : placementOf(site, page.path)?.path;
      return path === undefined ? [] : { page, path };
    });
    const folder = placementOf(site, stop.folder)?.path;
    if (folder === undefined) return [];
    const rest = filed.filter(({ page, path }) => !named.has(page.slug) && inside(folder, path));
    for (const { page } of rest) named.add(page.slug);
    return listing(site, folder, rest);
  };
  return stops.flatMap(fill);
}
