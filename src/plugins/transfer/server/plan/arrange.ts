import { LIMITS } from '../../../../contracts/limits';
import type { Reading } from '../../../../sources/format';
import { formatOf } from '../../../../sources/formats';
import { readFolderFiles } from '../../../../sources/navigation/folder-files';
import {
  ancestorsOf,
  folderSlug,
  inside,
  lastSegment,
  parentOf,
  withoutNumberPrefixes,
} from '../../../../sources/paths';
import { placementOf, sitePath } from '../../../../sources/placement';
import type { Locale, NavNode, Site } from '../../../../sources/site';
import type { Folder } from '../../../content/server';
import { clip } from '../convert/fields';
import type { Targets } from '../convert/targets';
import { asContents, listedContents } from './contents';
import { fillFolders, prefixPosition } from './folder-stops';
import { Outline } from './outline';
import type { PlannedPage } from './plan';
import { nameSections, type Slugs } from './sections';
import { eachStop, locate, type Scope, type Stop } from './stops';
import type { Head } from './survey';

const LAST_POSITION = 2 ** 30;

function topOf(locale: Locale | undefined): string {
  return folderSlug(locale?.prefix ?? '');
}

/** Follows the site's navigation, then the files that order one folder, or else the lists in the folders' own pages. */
function outlineOf(reading: Reading, heads: Head[], pages: PlannedPage[], targets: Targets): Outline {
  const { site } = reading;
  const outline = new Outline(new Set(site.locales.map(topOf)));
  const slugs: Slugs = {
    pages: new Map(pages.map((page) => [page.slug, page])),
    taken: new Set(pages.flatMap(({ slug }) => [...ancestorsOf(slug), slug])),
    named: new Set(),
  };
  const scopeOf = (folder: string, locale: Locale | undefined, more?: Partial<Scope>): Scope => {
    const below = folderSlug(sitePath(site, folder)) || topOf(locale);
    const language = site.locales.length > 0 ? (locale?.language ?? site.language) : undefined;
    const takesTop = below === topOf(locale);
    return {
      targets,
      from: folder,
      below,
      takesTop,
      language,
      takesTitles: true,
      named: slugs.named,
      ...more,
    };
  };
  const place = (stops: Stop[], { below, takesTop }: Scope): void => {
    for (const { page, title } of eachStop(stops)) if (page && title) page.name = title;
    nameSections(stops, below, slugs);
    outline.add(stops, takesTop ? '' : below, below);
  };

  const lists = readFolderFiles(reading);
  const siteHeads = heads.filter(({ isStray }) => !isStray);
  const stated = (locale?: Locale): NavNode[] | undefined =>
    formatOf(site).navigation?.(reading, siteHeads, locale);
  const shared = stated();
  for (const locale of [undefined, ...site.locales]) {
    const own = locale ? stated(locale) : shared;
    const scope = scopeOf(site.contentRoot, locale, { takesTitles: own !== undefined });
    const inLanguage = pages.filter(({ language }) => language === scope.language);
    place(fillFolders(site, locate(own ?? shared ?? [], scope), inLanguage, slugs.named), scope);
  }
  const navigated = pages.map(({ slug }) => slug);
  const hasNavigation = outline.places.size > 0;
  for (const { folder, nodes } of lists) {
    const scope = scopeOf(folder, placementOf(site, folder)?.locale);
    place(locate(nodes, scope), scope);
  }
  if (hasNavigation) outline.adopt(navigated);
  if (outline.places.size > 0) return outline;

  const contents = listedContents(heads).sort((a, b) => b.folder.length - a.folder.length);
  for (const { folder, nodes, pagesBeside } of contents) {
    const scope = scopeOf(folder, placementOf(site, folder)?.locale, { named: new Set() });
    const stops = locate(nodes, scope);
    const listed = [...eachStop(stops)].filter(({ page }) => page && inside(folder, page.path) !== null);
    if (listed.length < 2 || listed.length * 2 < pagesBeside) continue;
    const fresh = (all: Stop[]): Stop[] =>
      all
        .filter(({ slug = '' }) => !outline.places.has(slug))
        .map((stop) => ({ ...stop, children: fresh(stop.children) }));
    place(fresh(asContents(stops, scope.below)), scope);
  }
  return outline;
}

/** What the folders' names and their own settings say, by slug. */
function describeFolders(site: Site, heads: Head[], pageSlugs: Set<string>): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  const paths = heads.flatMap(({ path, address }) => (address === undefined ? ancestorsOf(path) : []));
  for (const path of new Set([...paths, ...site.folders.keys()])) {
    const placed = placementOf(site, path);
    if (placed ? placed.path === '' : inside(path, site.contentRoot) !== null) continue;
    const slug = folderSlug(sitePath(site, path));
    const name = withoutNumberPrefixes(lastSegment(placed?.path ?? path));
    const written = pageSlugs.has(slug) || name === lastSegment(slug) ? null : name;
    const own = site.folders.get(path);
    folders.set(slug, {
      slug,
      title: own?.title ?? written,
      position: own?.position ?? prefixPosition(site, path) ?? null,
    });
  }
  return folders;
}

/** Sets each page's position, and gives the tree's places that are not as their slugs would have them. */
export function arrange(reading: Reading, heads: Head[], pages: PlannedPage[], targets: Targets): Folder[] {
  const { site } = reading;
  const outline = outlineOf(reading, heads, pages, targets);
  const pageSlugs = new Set(pages.map(({ slug }) => slug));
  const described = describeFolders(site, heads, pageSlugs);
  const labels = new Map(heads.map(({ path, label }) => [targets.pageAt(path)?.slug, label]));
  const tops = new Set(site.locales.map(topOf));
  // What the navigation leaves out comes after what it names.
  const positionOf = (slug: string, own: number | null | undefined): number | null => {
    const listed = outline.places.get(slug)?.position ?? (tops.has(slug) ? 0 : undefined);
    if (listed !== undefined || own === null || own === undefined) return listed ?? null;
    const beside = outline.listedBeside(slug, [...tops].find((top) => inside(top, slug)) ?? '');
    return beside === 0 ? own : beside + 1 + Math.min(Math.max(own, 0), LAST_POSITION);
  };
  for (const page of pages) {
    const inherited = described.get(page.slug)?.position ?? prefixPosition(site, page.path);
    page.position = positionOf(page.slug, page.position ?? inherited);
  }

  const slugs = new Set([
    ...pages.flatMap(({ slug }) => [...ancestorsOf(slug), slug]),
    ...outline.places.keys(),
  ]);
  return [...slugs].flatMap((slug): Folder[] => {
    const [place, own] = [outline.places.get(slug), described.get(slug)];
    const title = place?.title ?? own?.title ?? labels.get(slug);
    const position = pageSlugs.has(slug) ? null : positionOf(slug, own?.position);
    const parent = outline.parentOf(slug) === parentOf(slug) ? null : outline.parentOf(slug);
    if (!title && position === null && parent === null) return [];
    return [{ slug, title: title ? clip(title, LIMITS.titleLength) : null, position, parent }];
  });
}
