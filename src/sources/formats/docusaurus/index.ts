import type { Format, Stated } from '../../format';
import { languageTag } from '../../languages';
import { under } from '../../paths';
import { scriptPath } from '../../settings/script';
import { publishedOrigin } from '../../settings/site-home';
import type { Locale, Mount } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asRecord, asText, basePath, originOf } from '../../values';
import { convert } from './convert';
import { mountPoint, readDocs, translationFolder } from './docs';
import type { Facts } from './facts';
import { kindByMarks } from './marks';
import { navigationIn, readBar } from './navigation';
import { leftOutOf, routesOutside } from './outside';
import { type Manual, readManuals, readSettings, type Settings, texts } from './settings';
import { readSidebars } from './sidebars';

function readLocales(files: SiteFiles, { home, config }: Settings): (Locale & { top: string })[] {
  const { defaultLocale = 'en', locales, localeConfigs, path } = asRecord(config.i18n);
  const root = scriptPath(home, path) ?? under(home, 'i18n');
  // A list that only a build can tell is as long as the folders are many.
  const listed = texts(locales).length > 0 || locales === undefined;
  const names = listed
    ? texts(locales)
    : files.foldersIn(root).map((folder) => folder.slice(root.length + 1));
  return names.flatMap((name) => {
    const own = asRecord(asRecord(localeConfigs)[name]);
    const language = languageTag(name) ?? languageTag(asText(own.htmlLang));
    const top = under(root, asText(own.path) ?? name);
    return name === defaultLocale || !language ? [] : { language, prefix: name.toLowerCase(), top };
  });
}

function describe(files: SiteFiles, settings: Settings, manuals: [Manual, ...Manual[]]): Stated<Facts> {
  const { home, config } = settings;
  const [main, ...others] = manuals;
  const locales = readLocales(files, settings);
  const folderIn = (top: string, manual: Manual): string =>
    `${translationFolder(top, manual)}/${manual.version}`;
  const mounts = others.flatMap((manual): Mount[] => {
    const at = mountPoint(manual, manuals);
    return [
      { folder: manual.folder, at },
      ...locales.map(({ top, language }) => ({ folder: folderIn(top, manual), at, language })),
    ];
  });
  const navbar = asRecord(asRecord(config.themeConfig).navbar);
  const bar = readBar(navbar.items ?? config.headerLinks);
  const staticRoots = [...texts(config.staticDirectories), 'static'].flatMap(
    (folder) => scriptPath(home, folder) ?? [],
  );
  const [base = ''] = basePath(asText(config.baseUrl));
  const routes = ['', main.route, main.nextRoute];
  const { title, url } = config;
  return {
    name: asText(title) ?? asText(navbar.title),
    language: languageTag(asText(asRecord(config.i18n).defaultLocale)),
    contentRoot: main.folder,
    locales: locales.map(({ top, ...locale }) => ({ ...locale, folder: folderIn(top, main) })),
    mounts,
    staticRoots,
    leftOut: leftOutOf(
      files,
      settings,
      manuals,
      locales.map(({ top }) => top),
    ),
    elsewhere: routesOutside(files, settings, manuals, bar),
    bases: [...routes, ...routes.map((route) => under(base, route))].filter(Boolean),
    base,
    origin: originOf(asText(url)) ?? publishedOrigin(files, home, staticRoots),
    dropsNumberPrefixes: !main.keepsNumbers,
    linksStayInLanguage: true,
    facts: {
      home,
      manuals,
      bar,
      translations: new Map(locales.map(({ language, top }) => [language, top])),
      docs: new Map(),
      sidebars: [],
    },
  };
}

export const docusaurus: Format<Facts> = {
  name: 'Docusaurus',

  recognise(files) {
    const settings = readSettings(files);
    const [main, ...others] = settings ? readManuals(files, settings) : [];
    const outside = settings?.docs.map(({ path }) => asText(path)).find((path) => path?.startsWith('..'));
    if (settings?.file && outside && !main)
      files.warn(
        settings.file,
        `The site's docs are in ${outside}, outside the folder. Import the folder that holds both.`,
      );
    return settings && main && describe(files, settings, [main, ...others]);
  },

  pages(reading) {
    const heads = readDocs(reading);
    reading.site.facts.sidebars = readSidebars(reading.files, reading.site.facts);
    return heads;
  },

  navigation: (reading, _pages, locale) => navigationIn(reading, locale),
  convert,
};

/** The same format, for a docs folder, an old version or a blog that is imported without its site. */
export const docusaurusPages: Format<Facts> = {
  ...docusaurus,

  recognise(files) {
    const routeBasePath = kindByMarks(files);
    if (!routeBasePath) return undefined;
    const settings = { home: '', config: {}, docs: [{ path: '.', routeBasePath }], blogs: [] };
    const [manual] = readManuals(files, settings);
    return (
      manual && {
        ...describe(files, settings, [manual]),
        leftOut: [],
        absentSettings: 'docusaurus.config.js',
      }
    );
  },
};
