import type { Format, Stated } from '../../format';
import { globMatcher } from '../../globs';
import { markdownPages } from '../../markdown-pages';
import { inside, isFolderPage, isHidden, isPage, parentOf, stemOf, under } from '../../paths';
import { placementOf } from '../../placement';
import { generated, NAVIGATION_UNREAD } from '../../reasons';
import { scriptPath } from '../../settings/script';
import { publishedOrigin } from '../../settings/site-home';
import type { NavNode } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, basePath } from '../../values';
import { convert } from './convert';
import type { Facts } from './facts';
import { type Languages, readLanguages } from './languages';
import { hasVueMarks } from './marks';
import { readNavigation } from './navigation';
import { blogIn, builtParts } from './outside';
import { movedFolder, readRewrites, rewritten } from './rewrites';
import { readSettings, type Settings, statedOrigin } from './settings';
import { findComponents } from './vue-components';

/** Settings often add the kind of build to the title, unless the host's environment says that it is the real one. */
const BUILD_NOTE = /\s*\((?:local|dev|development|preview)\)$/i;
const DYNAMIC_ROUTE = /\[[\w.]+\]/;

function readTrees(
  files: SiteFiles,
  settings: Settings,
  { own, others, locales }: Languages,
): Facts['trees'] {
  let isUnread = settings.isBuilt;
  const editionAt = (address: string): unknown =>
    others.find(({ prefix }) => inside(prefix, address) !== null) ?? own;
  const trees = [own, ...others].map((edition, index): [string, NavNode[] | undefined] => [
    locales[index - 1]?.language ?? '',
    readNavigation(edition, (address) => editionAt(address) === edition, {
      isVuePress: settings.isVuePress,
      folderAt: (address) => ({ folder: under(settings.source, address) }),
      unread: () => (isUnread = true),
    }),
  ]);
  if (isUnread) files.warn(settings.file, NAVIGATION_UNREAD);
  return new Map(trees);
}

function exclusions({ srcExclude, pagePatterns, patterns }: Settings['config']): string[] {
  const texts = (list: unknown): string[] => asList(list).flatMap((glob) => asText(glob) ?? []);
  const negated = texts(pagePatterns ?? patterns).flatMap((glob) => /^!(.*)/.exec(glob)?.[1] ?? []);
  return [...texts(srcExclude), ...negated].map((glob) => `/${glob.replace(/^\.?\//, '')}`);
}

function describe(files: SiteFiles, settings: Settings): Stated<Facts> {
  const { home, source, config } = settings;
  const pagesIn = (folder: string): string[] =>
    [...files.all.keys()]
      .flatMap((path) => (isPage(path) && inside(folder, path)) || [])
      .filter((path) => !isHidden(path));
  const rewrites = readRewrites(config.rewrites);
  const languages = readLanguages(files, settings, rewrites, pagesIn(source));
  const { own, locales, mounts } = languages;
  const trees = readTrees(files, settings, languages);
  const ownTop = mounts.find(({ at, language }) => at === '' && !language)?.folder ?? source;
  const tops = [ownTop, ...locales.flatMap(({ folder }) => folder ?? [])];
  const blogs = tops.map((folder) => blogIn(folder, pagesIn(folder), trees.get('') ?? []));
  const outside = [
    ...new Set([
      ...blogs.flatMap(({ names }) => names),
      ...builtParts(trees.get('') ?? [], pagesIn(ownTop), own.prefix),
    ]),
  ];
  const staticRoots = [under(source, 'public'), under(home, 'public'), under(home, '.vuepress/public')];
  const built = scriptPath(home, config.outDir ?? config.dest);
  const attrs = asRecord(asRecord(config.markdown).attrs);
  const base = basePath(asText(config.base));
  const hasOwnFront =
    ownTop !== source && pagesIn(ownTop).some((path) => isFolderPage(path) && !parentOf(path));
  return {
    name: (own.title ?? asText(own.theme.siteTitle))?.replace(BUILD_NOTE, ''),
    language: own.language,
    contentRoot: source,
    locales,
    mounts,
    staticRoots,
    leftOut: [
      ...generated(...(built && inside(built, source) === null ? [built] : [])),
      ...blogs.flatMap(({ leftOut }) => leftOut),
      ...(hasOwnFront ? [{ path: under(source, 'index.md'), reason: `${ownTop} has the front page` }] : []),
    ],
    elsewhere: outside.flatMap((name) => [name, under(own.prefix, name)]),
    bases: base,
    base: base[0],
    origin: statedOrigin(settings) ?? publishedOrigin(files, home, staticRoots),
    facts: {
      trees,
      rewrites: rewrites.filter((rule) => !movedFolder(rule)),
      excluded: exclusions(config),
      braces: [
        asText(attrs.leftDelimiter ?? attrs.left) ?? '{',
        asText(attrs.rightDelimiter ?? attrs.right) ?? '}',
      ],
      components: findComponents(files, home),
    },
  };
}

export const vitepress: Format<Facts> = {
  name: 'VitePress',
  convert,

  recognise(files) {
    const settings = readSettings(files);
    return settings && describe(files, settings);
  },

  pages(reading) {
    const { site, files } = reading;
    const isExcluded = globMatcher(site.facts.excluded);
    return markdownPages(reading, (head) => {
      const path = inside(site.contentRoot, head.path) ?? '';
      if (isExcluded(path)) return undefined;
      const routes = ['js', 'ts', 'mjs', 'mts'].map((extension) => `${stemOf(head.path)}.paths.${extension}`);
      if (DYNAMIC_ROUTE.test(path) && routes.some((file) => files.all.has(file)))
        return void files.skip(head.path, 'A template for pages that only a build can make');
      const address = rewritten(site.facts.rewrites, path);
      const isFront = isFolderPage(path) && !placementOf(site, head.path)?.path.includes('/');
      if (address === undefined) return isFront ? { ...head, name: site.name } : head;
      const within = site.locales.map(
        ({ prefix }) => inside(prefix, address) && inside(prefix, path) && inside(prefix, address),
      );
      return { ...head, address: stemOf(within.find(Boolean) ?? address) };
    });
  },

  navigation: ({ site }, _pages, locale) => site.facts.trees.get(locale?.language ?? ''),
};

/** The same format, for a site's pages that are imported without its settings. */
export const vitepressPages: Format<Facts> = {
  ...vitepress,

  recognise: (files) =>
    hasVueMarks(files)
      ? {
          absentSettings: '.vitepress/config.js',
          facts: {
            trees: new Map(),
            rewrites: [],
            excluded: [],
            braces: ['{', '}'],
            components: findComponents(files, ''),
          },
        }
      : undefined,
};
