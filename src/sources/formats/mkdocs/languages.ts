import { languageTag } from '../../languages';
import { lastSegment, parentOf, under } from '../../paths';
import type { Locale } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { pluginOptions, type Settings } from './settings';

export interface Languages {
  language?: string;
  contentRoot: string;
  locales: Locale[];
  /** What the files of the site's own language may end in. */
  ownSuffix?: string;
  /** By language: its own `nav`, and the translations of the site's titles. */
  menus: Record<string, { nav?: unknown; titles: Record<string, unknown> }>;
}

/** The options of mkdocs-static-i18n, which are a list today and were a map. */
function statedLanguages(options: Settings): Settings[] {
  if (Array.isArray(options.languages)) return asList(options.languages).map(asRecord);
  return Object.entries(asRecord(options.languages)).map(([locale, more]) => ({
    locale,
    default: locale === options.default_language,
    nav_translations: asRecord(options.nav_translations)[locale],
    ...asRecord(more),
  }));
}

function byPlugin(options: Settings, docs: string): Languages {
  const stated = statedLanguages(options).flatMap((one) => {
    const [code, language] = [asText(one.locale), languageTag(asText(one.locale))];
    return code && language ? { code, language, one } : [];
  });
  const own = stated.find(({ one }) => one.default === true);
  const ownCode = own?.code ?? asText(options.default_language) ?? 'en';
  const inFolders = options.docs_structure === 'folder';
  return {
    language: languageTag(ownCode),
    contentRoot: inFolders ? under(docs, ownCode) : docs,
    ownSuffix: inFolders ? undefined : `.${ownCode}`,
    locales: stated
      .filter(({ code }) => code !== ownCode)
      .map(({ code, language }) => ({
        language,
        prefix: code.toLowerCase(),
        ...(inFolders ? { folder: under(docs, code) } : { suffix: `.${code}` }),
      })),
    menus: Object.fromEntries(
      stated.map(({ language, one }) => [language, { nav: one.nav, titles: asRecord(one.nav_translations) }]),
    ),
  };
}

/** A project for each language, side by side: `docs/en/mkdocs.yml` and `docs/fr/mkdocs.yml`. */
function byProject(files: SiteFiles, home: string, docs: string): Languages {
  const language = languageTag(lastSegment(home));
  const languages: Languages = { language, contentRoot: docs, locales: [], menus: {} };
  if (!language) return languages;
  for (const project of files.foldersIn(parentOf(home))) {
    const tag = languageTag(lastSegment(project));
    const folder = project + docs.slice(home.length);
    if (!tag || project === home || !files.hasFolder(folder)) continue;
    languages.locales.push({ language: tag, prefix: lastSegment(project).toLowerCase(), folder });
    languages.menus[tag] = { nav: files.data(under(project, 'mkdocs.yml')).nav, titles: {} };
  }
  return languages;
}

export function readLanguages(files: SiteFiles, settings: Settings, home: string, docs: string): Languages {
  const options = pluginOptions(settings, 'i18n');
  return options ? byPlugin(options, docs) : byProject(files, home, docs);
}
