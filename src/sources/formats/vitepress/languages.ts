import { languageTag } from '../../languages';
import { follow, inside, under } from '../../paths';
import type { Locale, Mount } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asRecord, asText } from '../../values';
import { movedFolder, type Rewrite } from './rewrites';
import { type Settings, themeOf } from './settings';

/** What the settings say for one language. */
export interface Edition {
  /** What its addresses begin with on its own site. */
  prefix: string;
  language?: string;
  title?: string;
  /** With what it inherits from the site. */
  theme: Record<string, unknown>;
}

export interface Languages {
  own: Edition;
  others: Edition[];
  locales: Locale[];
  mounts: Mount[];
}

/** Folders that sites name for a country. */
const NICKNAMES = new Map(Object.entries({ cn: 'zh-CN', tw: 'zh-TW', jp: 'ja', kr: 'ko', ua: 'uk' }));

function prefixOf(key: string): string {
  return key === 'root' ? '' : (follow('', key) ?? '');
}

function byPrefix(locales: unknown): Map<string, Record<string, unknown>> {
  return new Map(Object.entries(asRecord(locales)).map(([key, value]) => [prefixOf(key), asRecord(value)]));
}

/** Where the settings do not say: the folders that are named for a language, and mostly repeat other pages. */
function languageFolders(pages: string[]): string[] {
  const named = pages.map((path) => {
    const [, folder = '', rest = path] = /^([a-z]{2}(?:[-_][a-z]{2,4})?)\/(.*)$/is.exec(path) ?? [];
    return { folder, rest };
  });
  const counts = new Map<string, number>();
  for (const { rest } of named) counts.set(rest, (counts.get(rest) ?? 0) + 1);
  return [...new Set(named.map(({ folder }) => folder))].filter((folder) => {
    const own = named.filter((page) => page.folder === folder);
    const repeated = own.filter(({ rest }) => (counts.get(rest) ?? 0) > 1).length;
    return folder !== '' && repeated > 1 && repeated * 2 > own.length;
  });
}

function readEditions({ config, additional }: Settings, pages: string[]): Edition[] {
  const shared = themeOf(config);
  const [sites, themes] = [byPrefix(config.locales), byPrefix(shared.locales)];
  const stated = [...sites.keys(), ...themes.keys()];
  return [...new Set(['', ...(stated.length > 0 ? stated : languageFolders(pages))])].map((prefix) => {
    const layers = [sites.get(prefix), additional.get(prefix)];
    const { lang, title } = { ...layers[0], ...layers[1] };
    const named = NICKNAMES.get(prefix) ?? prefix;
    return {
      prefix,
      language: languageTag(asText(lang)) ?? languageTag(prefix ? named : asText(config.lang)),
      title: asText(title) ?? asText(config.title),
      theme: { ...shared, ...themes.get(prefix), ...themeOf(layers[0]), ...themeOf(layers[1]) },
    };
  });
}

/** `pages` are the paths of the Markdown files, counted from the source folder. */
export function readLanguages(
  files: SiteFiles,
  settings: Settings,
  rewrites: Rewrite[],
  pages: string[],
): Languages {
  const { source } = settings;
  const moves = rewrites.map(movedFolder).filter((move) => move !== undefined);
  const folderOf = ({ prefix }: Edition): string => moves.find(([, to]) => to === prefix)?.[0] ?? prefix;
  const [root, ...stated] = readEditions(settings, pages) as [Edition, ...Edition[]];
  const present = stated.filter(
    (edition) => edition.language && files.hasFolder(under(source, folderOf(edition))),
  );
  const loose = pages.filter((path) => present.every((edition) => inside(folderOf(edition), path) === null));

  // Where every language has a folder, the top holds at most a page that leads to one of them.
  const isLike = (language = 'en'): Edition | undefined =>
    present.find((edition) => edition.language?.split('-')[0] === language.split('-')[0]);
  const hasRoot = loose.length > 2 && loose.length * present.length * 5 > pages.length - loose.length;
  const first = isLike(root.language) ?? isLike() ?? present[0];
  const isRootStated = byPrefix(settings.config.locales).has('') && loose.length > 1;
  const own = hasRoot || isRootStated || !first ? root : first;
  const taken = new Set([own.language ?? 'en']);
  const others = present.filter(({ language = '' }) => !taken.has(language) && taken.add(language));
  const locales = others.map((edition) => ({
    language: edition.language ?? '',
    prefix: edition.prefix,
    folder: under(source, folderOf(edition)),
  }));

  const editions = [...others, own];
  const mounts = [...(own.prefix ? [[own.prefix, own.prefix]] : []), ...moves].map(([from = '', to = '']) => {
    const edition = editions.find(({ prefix }) => inside(prefix, to) !== null);
    const language = edition === own ? undefined : edition?.language;
    return { folder: under(source, from), at: inside(edition?.prefix ?? '', to) ?? to, language };
  });
  return { own, others, locales, mounts };
}
