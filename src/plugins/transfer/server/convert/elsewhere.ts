import { follow, inside, isFolderPage, parentOf, under, withoutExtension } from '../../../../sources/paths';
import { sitePath } from '../../../../sources/placement';
import type { Site } from '../../../../sources/site';

function servedPath(site: Site, written: string, from: string): string | null {
  if (written.startsWith('/')) {
    const rooted = written.slice(1);
    return (
      site.bases.map((base) => inside(base, rooted)).find((rest) => rest && isElsewhere(site, rest)) ?? rooted
    );
  }
  const file = follow(parentOf(from), written);
  return file && sitePath(site, file);
}

function isElsewhere({ elsewhere, locales }: Site, path: string): boolean {
  const bare = withoutExtension(path).replace(/\.html?$|\/$/i, '');
  const forms = [bare, ...locales.flatMap(({ prefix }) => inside(prefix, bare) ?? [])];
  return elsewhere.some((start) => forms.some((form) => inside(start, form) !== null));
}

/** The published address of a link to a part of the site that stays out of the manual, such as its blog. */
export function addressElsewhere(site: Site, written: string, from: string): string | undefined {
  const path = site.origin && servedPath(site, written, from);
  if (!path || !isElsewhere(site, path)) return undefined;
  const page = isFolderPage(path) ? `${parentOf(path)}/` : withoutExtension(path);
  return `${site.origin}/${under(site.base ?? '', page)
    .split('/')
    .map(encodeURIComponent)
    .join('/')}`;
}
