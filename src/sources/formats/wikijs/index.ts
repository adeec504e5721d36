import { failureOf, readText } from '../../files/read-text';
import type { Format, Reading } from '../../format';
import { frontPageName } from '../../front-page-name';
import { languageTag } from '../../languages';
import { ancestorsOf, inside, isHidden, isPage, lastSegment, parentOf, stemOf, under } from '../../paths';
import { isInSite, placementOf } from '../../placement';
import { siteHome } from '../../settings/site-home';
import type { PageHead } from '../../site';
import type { SiteFiles } from '../../site-files';
import { convert } from './convert';
import { hasWikiHeader, readWikiPage } from './header';

const SAMPLES = 6;
/** Wiki.js lets no page's address begin with such a name. */
const LOCALE = /^[a-z]{2}(?:-[a-z]{2,4})?$/i;

const isWritten = (path: string): boolean => isPage(path) || /\.html$/i.test(path);

function languageOf(name: string): string | undefined {
  return LOCALE.test(name) ? languageTag(name) : undefined;
}

/** A wiki has no settings, so it is known by the headers of a few pages from all over it. */
function wikiHome(files: SiteFiles, written: string[]): string | undefined {
  const step = Math.ceil(written.length / SAMPLES);
  const sample = written.filter((_, index) => index % step === 0);
  const own = sample.filter((path) => {
    try {
      const file = files.all.get(path);
      return file !== undefined && hasWikiHeader(readText(file).text);
    } catch {
      return false;
    }
  });
  if (own.length === 0 || own.length * 2 < sample.length) return undefined;
  const [front] = files.find(/(?:^|\/)home\.(?:md|html)$/i);
  const folder = parentOf(front ?? '');
  const home = languageOf(lastSegment(folder)) ? parentOf(folder) : folder;
  const holdsAll = written.every((path) => inside(home, path) !== null || !path.includes('/'));
  return (holdsAll ? siteHome(files, [home]) : undefined) ?? '';
}

function headOf(path: string, { site, files }: Reading, prefixes: Map<string, number>): PageHead[] {
  try {
    const text = files.text(path);
    files.used.delete(path);
    if (!isPage(path) && !hasWikiHeader(text)) return [];
    const { isPublished, body } = readWikiPage(text);
    if (!isPublished) {
      files.unpublish(path, 'It is not published in the wiki');
      return [];
    }
    for (const [, prefix = ''] of body.matchAll(/(?:\]\(|href=")\/([a-z]{2}(?:-[a-z]{2})?)\//g))
      prefixes.set(prefix, (prefixes.get(prefix) ?? 0) + 1);
    const isFront = stemOf(placementOf(site, path)?.path ?? '').toLowerCase() === 'home';
    const isReadme = /^readme\.md$/i.test(placementOf(site, path)?.path ?? '') && !hasWikiHeader(text);
    return isReadme
      ? []
      : [{ path, size: files.all.get(path)?.size ?? 0, aliases: [], ...(isFront && { address: 'index' }) }];
  } catch (error) {
    files.skip(path, failureOf(error));
    return [];
  }
}

/** The files that Wiki.js keeps in Git or exports to disk. */
export const wikijs: Format = {
  name: 'Wiki.js',

  recognise(files) {
    const written = [...files.all.keys()].filter(
      (path) => isWritten(path) && !isHidden(path) && !/^readme\.md$/i.test(path),
    );
    const home = wikiHome(files, written);
    if (home === undefined) return undefined;
    const tops = written
      .flatMap((path) => inside(home, path) ?? [])
      .map((path) => ancestorsOf(path)[0] ?? '');
    const sizes = new Map<string, number>();
    for (const top of tops) sizes.set(top, (sizes.get(top) ?? 0) + 1);
    const languages = [...sizes.keys()]
      .filter(languageOf)
      .sort((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0));
    // The wiki's own language lies at the top, unless every language has a folder.
    const own =
      languages.length < sizes.size ? undefined : (languages.find((name) => name === 'en') ?? languages[0]);
    return {
      name: frontPageName(files, under(under(home, own ?? ''), 'home.md')),
      contentRoot: under(home, own ?? ''),
      staticRoots: [home],
      language: own && languageOf(own),
      linksStayInLanguage: false,
      locales: languages
        .filter((name) => name !== own)
        .map((name) => ({
          language: languageOf(name) ?? name,
          prefix: name.toLowerCase(),
          folder: under(home, name),
        })),
    };
  },

  pages(reading) {
    const { site, files } = reading;
    const prefixes = new Map<string, number>();
    const heads = [...files.all.keys()]
      .filter((path) => isWritten(path) && isInSite(site, path))
      .flatMap((path) => headOf(path, reading, prefixes));
    // Only its links say what the language at the top is.
    const [own] = [...prefixes]
      .filter(([prefix]) => languageOf(prefix) && !site.locales.some((locale) => locale.prefix === prefix))
      .sort((a, b) => b[1] - a[1])
      .map(([prefix]) => prefix);
    if (own) site.bases.push(own);
    site.language ??=
      languageTag(own) ?? (site.locales.some(({ language }) => language === 'en') ? 'und' : undefined);
    return heads;
  },

  convert,
};
