import { type ParsedPage, parsePage } from '../markdown';
import { failureOf } from './files/read-text';
import type { Reading } from './format';
import { listNavigation } from './navigation/lists';
import { isFolderPage, isPage, parentOf } from './paths';
import { isInSite } from './placement';
import type { PageHead } from './site';
import type { SiteFiles } from './site-files';
import { asText } from './values';

/** Gives a page's head as its generator reads it; the reason, if it asks not to be published; or nothing for a partial. */
export type HeadReader = (head: PageHead, page: ParsedPage) => PageHead | string | undefined;

export function readPage(files: SiteFiles, path: string): ParsedPage {
  return parsePage(files.text(path));
}

/** Undefined for a file that is no page. If it cannot be read, the report says why. */
export function markdownHead(files: SiteFiles, path: string, adjust?: HeadReader): PageHead | undefined {
  try {
    const page = readPage(files, path);
    const { url, permalink, aliases, alias, redirect_from: redirects } = page.frontMatter;
    const usual: PageHead = {
      path,
      size: files.all.get(path)?.size ?? 0,
      slug: page.slug,
      position: page.position,
      aliases: [url, permalink, aliases, alias, redirects].flat().flatMap((name) => asText(name) ?? []),
      translationKey: asText(page.frontMatter.translationKey),
      hasWikilinks: /\[\[[^\s[\]][^[\]\n]{0,200}\]\]/.test(page.body),
      contents: isFolderPage(path) ? listNavigation(page.body, parentOf(path)) : undefined,
    };
    // Having been looked at does not make a partial used.
    files.used.delete(path);
    const head = adjust ? adjust(usual, page) : usual;
    // A copy, because a slice of the text would keep all of it in memory.
    if (typeof head !== 'string') return structuredClone(head);
    files.unpublish(path, head);
  } catch (error) {
    files.skip(path, failureOf(error));
  }
  return undefined;
}

/** The Markdown files that lie where the site's pages do. */
export function markdownPages({ site, files }: Reading, adjust?: HeadReader): PageHead[] {
  return [...files.all.keys()]
    .filter((path) => isPage(path) && isInSite(site, path))
    .flatMap((path) => markdownHead(files, path, adjust) ?? []);
}
