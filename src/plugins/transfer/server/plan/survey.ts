import type { Skip } from '../../../../sources/files/source';
import type { Reading } from '../../../../sources/format';
import { formatOf } from '../../../../sources/formats';
import { markdownHead, markdownPages } from '../../../../sources/markdown-pages';
import { ancestorsOf, inside, isHidden, isPage } from '../../../../sources/paths';
import { isLeftOut, placementOf } from '../../../../sources/placement';
import type { PageHead, Site } from '../../../../sources/site';
import type { KnownItem } from './plan';

export interface Head extends PageHead {
  isStray?: boolean;
}

const STRAY =
  'The site does not publish this file. It stays a page because an earlier import made it one; to be rid of it, delete it in the hub.';

/** The site's pages, and the files that an earlier import made pages of: their addresses must go on working. */
export function surveyPages(reading: Reading, known: KnownItem[]): Head[] {
  const { site, files } = reading;
  const heads: Head[] = formatOf(site).pages?.(reading) ?? markdownPages(reading);
  if (site.manifest) return heads;
  const settled = new Set([...heads, ...files.skipped].map(({ path }) => path));
  for (const { sourcePath: path, deleted } of known) {
    if (deleted || path === null || settled.has(path) || !files.all.has(path) || !isPage(path)) continue;
    settled.add(path);
    const head = markdownHead(files, path);
    if (!head) continue;
    heads.push({ ...head, isStray: true });
    files.warn(path, STRAY);
  }
  return heads;
}

function rootsOf({ contentRoot, staticRoots, mounts, locales }: Site): string[] {
  return [contentRoot, ...staticRoots, ...[...mounts, ...locales].flatMap(({ folder }) => folder ?? [])];
}

function whyUnused(path: string): string {
  if (isHidden(path)) return 'A hidden file';
  return isPage(path)
    ? 'The site does not publish it, and no page includes it'
    : 'Not Markdown, and no page links to it';
}

/** A line for each file that is neither a page nor settings, and one for each folder that holds no part of the site. */
export function otherFiles({ site, files }: Reading, heads: Head[]): Skip[] {
  const settled = new Set([...heads, ...files.skipped].map(({ path }) => path));
  const holdsSite = new Set(
    [...rootsOf(site), ...site.leftOut.map(({ path }) => path), ...settled].flatMap(ancestorsOf),
  );
  const lines = new Map<string, string>();
  for (const path of files.all.keys()) {
    if (settled.has(path)) continue;
    if (isLeftOut(site, path)) {
      const omission = site.leftOut.find((one) => inside(one.path, path) !== null) as Skip;
      lines.set(omission.path, omission.reason);
    } else if (files.used.has(path)) continue;
    else if (placementOf(site, path) || site.staticRoots.some((root) => inside(root, path) !== null))
      lines.set(path, whyUnused(path));
    else {
      const place = ancestorsOf(path).find((folder) => !holdsSite.has(folder)) ?? path;
      lines.set(place, isHidden(place) ? whyUnused(place) : `Outside the pages of the ${site.format} site`);
    }
  }
  return [...lines].map(([path, reason]) => ({ path, reason }));
}
