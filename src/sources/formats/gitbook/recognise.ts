import { percentDecode } from '../../../markdown';
import type { Stated } from '../../format';
import { frontPageName } from '../../front-page-name';
import { languageTag } from '../../languages';
import { listNavigation } from '../../navigation/lists';
import { follow, inside, lastSegment, parentOf, under } from '../../paths';
import { generated } from '../../reasons';
import { siteHome } from '../../settings/site-home';
import type { SiteFiles } from '../../site-files';
import { asRecord, asText } from '../../values';
import { readSpace, sectionSpaces, settingsAt, type Space, spelled, withTranslations } from './spaces';

export interface Facts {
  spaces: Space[];
  /** What the summaries call each page, by its folded path. */
  titles: Map<string, string>;
}

const SIGN = /(?:^|\/)(?:\.gitbook\.ya?ml|book\.json|(?:gitbook-)?docs\.ya?ml|LANGS\.md|SUMMARY\.md)$/i;
const MOST_SPACES = 50;

/** The legacy editor lists a book's languages as links to their folders. */
function languageSpaces(files: SiteFiles, list: string): Space[] {
  const folders = listNavigation(files.settings(list, String) ?? '', '').flatMap(
    ({ link }) => follow(parentOf(list), percentDecode(link ?? '..').replace(/README\.md$/i, '')) ?? [],
  );
  const spaces = folders
    .slice(0, MOST_SPACES)
    .filter((folder) => files.hasFolder(folder))
    .map((folder) => {
      const space = readSpace(files, folder);
      return { ...space, language: languageTag(lastSegment(folder)) ?? space.language };
    });
  return withTranslations(spaces);
}

/** A summary alone is also mdBook's and MkDocs' way, but only GitBook heads it so. */
function isBook(files: SiteFiles, summary: string): boolean {
  if (files.hasFolder(under(parentOf(summary), '.gitbook'))) return true;
  const isOurs = /^\s*# Table of contents\s/.test(files.settings(summary, String) ?? '');
  if (!isOurs) files.used.delete(summary);
  return isOurs;
}

function spacesAt(files: SiteFiles, home: string): { spaces: Space[]; name?: string } {
  for (const name of ['gitbook-docs.yaml', 'docs.yaml']) {
    const file = under(home, name);
    const site = asRecord(files.data(file).site);
    const spaces = sectionSpaces(files, file, site.structure);
    if (spaces.length > 0) return { spaces: spaces.slice(0, MOST_SPACES), name: asText(site.title) };
    files.used.delete(file);
  }
  const own = readSpace(files, home);
  const list = spelled(files, under(own.root, 'LANGS.md'));
  const languages = list ? languageSpaces(files, list) : [];
  const hasSettings =
    files.all.has(under(home, '.gitbook.yaml')) || files.all.has(under(home, '.gitbook.yml'));
  const isSpace = own.summary
    ? hasSettings || files.all.has(under(home, 'book.json')) || isBook(files, own.summary)
    : false;
  const isBare = hasSettings && own.readme !== undefined;
  return {
    spaces: languages.length > 0 ? languages : isSpace || isBare ? [own] : [],
    name: asText(settingsAt(files, home, 'book.json').title),
  };
}

export function recognise(files: SiteFiles): Stated<Facts> | undefined {
  const homes = [...new Set(files.find(SIGN).map(parentOf))].slice(0, MOST_SPACES);
  const found = new Map(
    homes.map((home) => [home, spacesAt(files, home)] as const).filter(([, at]) => at.spaces.length > 0),
  );
  // Books side by side make one site, if the folder that holds them would be taken for one.
  const books = [...found.keys()];
  const shelves = books.map(parentOf).filter((shelf, index, all) => all.indexOf(shelf) !== index);
  const home = siteHome(files, [...shelves, ...books]);
  if (home === undefined) return undefined;
  const onShelf = (): Space[] =>
    books
      .filter((book) => parentOf(book) === home)
      .flatMap((book) => found.get(book)?.spaces.slice(0, 1) ?? [])
      .map((space) => ({ ...space, trail: [lastSegment(space.root)] }));
  const { spaces, name } = found.get(home) ?? { spaces: onShelf() };
  const own = spaces.filter(({ translates }) => translates === undefined);
  const contentRoot = own.length === 1 ? (own[0]?.root ?? home) : home;
  const translations = spaces.filter(({ translates }) => translates !== undefined);
  const languages = [...new Set(translations.flatMap(({ language }) => language ?? []))];
  return {
    name: name ?? (own.length === 1 ? frontPageName(files, own[0]?.readme) : undefined),
    contentRoot,
    language: own[0]?.language,
    locales: languages.map((language) => ({ language, prefix: language.toLowerCase() })),
    mounts: translations.map(({ root, translates = '', language }) => ({
      folder: root,
      at: inside(contentRoot, translates) ?? '',
      language,
    })),
    leftOut: generated(under(home, '_book')),
    facts: { spaces, titles: new Map() },
  };
}
