import { inside, isHidden, under, withoutNumberPrefixes } from './paths';
import type { Locale, Site } from './site';

export interface Placement {
  locale?: Locale;
  /** The file's or folder's path as it shows in the addresses of its language. */
  path: string;
}

function withoutSuffix({ locales, ownSuffix }: Site, path: string): Placement {
  if (locales.length === 0 && ownSuffix === undefined) return { path };
  const [, stem = '', extension = ''] = /^(.*)(\.\w+)$/s.exec(path) ?? [];
  const ends = (suffix: string | undefined): suffix is string =>
    suffix !== undefined && stem.toLowerCase().endsWith(suffix.toLowerCase());
  const locale = locales.find(({ suffix }) => ends(suffix));
  const suffix = locale?.suffix ?? ownSuffix;
  return ends(suffix) ? { locale, path: stem.slice(0, -suffix.length) + extension } : { path };
}

/** Where a file or folder lies in the site. Null if it lies outside. */
export function placementOf(site: Site, path: string): Placement | null {
  let found: (Placement & { depth: number }) | undefined;
  const consider = (folder: string, at: string, locale?: Locale): void => {
    const rest = inside(folder, path);
    if (rest !== null && (!found || folder.length > found.depth))
      found = { locale, path: under(at, rest), depth: folder.length };
  };
  consider(site.contentRoot, '');
  for (const locale of site.locales) if (locale.folder !== undefined) consider(locale.folder, '', locale);
  for (const { folder, at, language } of site.mounts)
    consider(
      folder,
      at,
      site.locales.find((locale) => locale.language === language),
    );
  if (!found) return null;
  const placed = found.locale ? { locale: found.locale, path: found.path } : withoutSuffix(site, found.path);
  return site.dropsNumberPrefixes ? { ...placed, path: withoutNumberPrefixes(placed.path) } : placed;
}

/** A path as it shows in the site's addresses. */
export function sitePath(site: Site, path: string): string {
  const placed = placementOf(site, path);
  if (!placed) return site.dropsNumberPrefixes ? withoutNumberPrefixes(path) : path;
  return under(placed.locale?.prefix ?? '', placed.path);
}

export function isLeftOut(site: Site, path: string): boolean {
  return site.leftOut.some((omission) => inside(omission.path, path) !== null);
}

/** Whether a file lies where the site's pages do. */
export function isInSite(site: Site, path: string): boolean {
  const placed = placementOf(site, path);
  return placed !== null && !isHidden(placed.path) && !isLeftOut(site, path);
}
