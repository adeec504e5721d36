import type { ParsedPage } from '../../../markdown';
import type { Skip } from '../../files/source';
import type { Format } from '../../format';
import { markdownHead } from '../../markdown-pages';
import type { Aliases } from '../../mdx/imports';
import { inside, isPage, naturalSlug, stemOf, under } from '../../paths';
import { isInSite, placementOf } from '../../placement';
import { apart, NAVIGATION_UNREAD } from '../../reasons';
import { scriptPath } from '../../settings/script';
import type { NavNode, PageHead, Site } from '../../site';
import { asRecord, asText, basePath, originOf } from '../../values';
import { besideManual, builtAddresses, redirectsOf } from './addresses';
import { convertPage } from './convert';
import { aliasesOf, languagesOf, readSettings } from './settings';
import { hasUnreadLines, inLanguage, sidebarNodes, sidebarOf } from './sidebar';

interface Facts {
  aliases: Aliases;
  ownFolder?: string;
  /** By language. */
  trees: Map<string, NavNode[]>;
  /** The old addresses of each address. */
  redirects: Map<string, string[]>;
}

function headOf(
  site: Site<Facts>,
  usual: PageHead,
  { frontMatter, slug }: ParsedPage,
): PageHead | string | undefined {
  const { path = '', locale } = placementOf(site, usual.path) ?? {};
  if (stemOf(path) === '404') return "The site's page for an address that it does not have";
  if (/(?:^|\/)_/.test(path)) return undefined;
  if (frontMatter.draft === true) return 'A draft, which the site does not publish';
  const { order, label, hidden } = asRecord(frontMatter.sidebar);
  // Astro drops a name's signs, where the hub would make dashes of them.
  const own = stemOf(path).replace(/[^\p{L}\p{N}\p{M}\s/_-]/gu, '');
  const stated = slug?.replace(/^\//, '');
  const address =
    stated === undefined ? own : (inside(locale?.prefix ?? site.facts.ownFolder ?? '', stated) ?? stated);
  return {
    ...usual,
    slug: undefined,
    contents: undefined,
    address: address === stemOf(path) ? undefined : address || 'index',
    position:
      hidden === true ? 2 ** 30 : typeof order === 'number' && Math.abs(order) < 2 ** 30 ? order : undefined,
    label: asText(label),
    aliases: site.facts.redirects.get(naturalSlug(under(locale?.prefix ?? '', address))) ?? [],
  };
}

export const starlight: Format<Facts> = {
  name: 'Starlight',

  recognise(files) {
    const settings = readSettings(files);
    if (!settings) return undefined;
    const { file, home, docs, astro, starlight: options } = settings;
    const { language, locales, ownFolder } = languagesOf(settings, files);
    const contentRoot = under(docs, ownFolder ?? '');
    const sidebar = sidebarOf(settings);
    if (file !== undefined && (!options || hasUnreadLines(sidebar))) files.warn(file, NAVIGATION_UNREAD);
    const trees = [language, ...locales.map((locale) => locale.language)].map((one): [string, NavNode[]] => {
      const nodes = sidebarNodes(sidebar, { contentRoot, language: one, ownLanguage: language });
      const front =
        nodes.length > 0 && !/"link":"\/(?:index)?"/.test(JSON.stringify(nodes)) ? [{ link: '/' }] : [];
      return [one, nodes.length > 0 ? [...front, ...nodes] : [{ folder: contentRoot }]];
    });
    const beside = besideManual(settings);
    const leftOut = [contentRoot, ...locales.map(({ folder = '' }) => folder)].flatMap((root): Skip[] =>
      beside.map(([name, what]) => apart(under(root, name), what)),
    );
    const base = basePath(asText(astro.base));
    const bases = [...base, ...(ownFolder ? [ownFolder, ...base.map((path) => under(path, ownFolder))] : [])];
    return {
      name: inLanguage(options?.title, language),
      absentSettings: file === undefined ? 'astro.config.mjs' : undefined,
      language,
      locales,
      contentRoot,
      mounts: ownFolder ? [{ folder: docs, at: '' }] : [],
      staticRoots: [scriptPath(home, astro.publicDir) ?? under(home, 'public')],
      leftOut,
      bases,
      origin: originOf(asText(astro.site)),
      base: base[0],
      elsewhere: [
        ...beside.map(([name]) => name),
        ...builtAddresses(settings, trees[0]?.[1] ?? [], contentRoot, files),
      ],
      linksByName: false,
      facts: {
        aliases: aliasesOf(settings, files),
        ownFolder,
        trees: new Map(trees),
        redirects: redirectsOf(settings, bases),
      },
    };
  },

  pages: ({ site, files }) =>
    [...files.all.keys()]
      .filter((path) => (isPage(path) || /\.mdoc$/i.test(path)) && isInSite(site, path))
      .flatMap((path) => markdownHead(files, path, (head, page) => headOf(site, head, page)) ?? []),

  navigation: ({ site }, _pages, locale) => site.facts.trees.get(locale?.language ?? site.language ?? ''),

  convert: (path, { site, files }) => ({ page: convertPage(path, site.facts.aliases, files) }),
};
