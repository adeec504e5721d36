import type { Format, Reading } from '../../format';
import { globMatcher } from '../../globs';
import { markdownHead } from '../../markdown-pages';
import { importedFile } from '../../mdx/imports';
import { eachNode } from '../../navigation/nodes';
import { inside, isHidden, isPage, parentOf, under } from '../../paths';
import { isInSite } from '../../placement';
import { NAVIGATION_UNREAD } from '../../reasons';
import { siteHome } from '../../settings/site-home';
import type { NavNode, PageHead } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, basePath, originOf } from '../../values';
import { convertPage, type PageFacts } from './convert';
import { layoutOf, otherVersions } from './layout';
import { entriesOf, languageOf, languagesIn } from './navigation';
import { descriptionFile } from './openapi/page';
import { addRedirects } from './redirects';
import { navigationOf, readSettings } from './settings';
import { pageFinder, TreeMaker } from './tree';

interface Facts extends PageFacts {
  /** By language; the site's own is the empty one. */
  trees: Map<string, NavNode[]>;
  redirects: unknown[];
}

const SNIPPET = /^_?snippets\//i;
/** What Mintlify leaves out unasked. The navigation may still name one. */
const IGNORED =
  /(?:^|\/)(?:README|LICENSE|CHANGELOG|CONTRIBUTING|AGENTS|CLAUDE)\.md$|^(?:build|dist|coverage|te?mp)\/|^skill\.md$/;
const IMPORTED_PAGE = /^[ \t]*import\s[^'"]{1,500}['"]([^'"\n]+\.mdx?)['"]/gm;

/** Other tools write a docs.json too. */
function findSettings(files: SiteFiles): string | undefined {
  const found = files.find(/^(?:[^/]+\/){0,3}(?:docs|mint)\.json$/i).filter((path) => {
    if (isHidden(path)) return false;
    const text = files.settings(path, String) ?? '';
    files.used.delete(path);
    return (
      /mintlify\.com\/(?:docs|schema)\.json/.test(text) ||
      (/"navigation"\s*:/.test(text) && /"(?:pages|colors|\$ref)"\s*:/.test(text))
    );
  });
  const home = siteHome(files, found.map(parentOf));
  return found.filter((path) => parentOf(path) === home).sort((a, b) => a.localeCompare(b))[0];
}

function writtenPages({ site, files }: Reading<Facts>): PageHead[] {
  const { home, trees } = site.facts;
  const listed = new Set([...trees.values()].flatMap((tree) => [...eachNode(tree)].map(({ page }) => page)));
  const isIgnored = globMatcher(files.settings(under(home, '.mintignore'), (text) => text.split('\n')) ?? []);
  const imported = new Set<string | undefined>();
  const heads = [...files.all.keys()].flatMap((path) => {
    const own = inside(home, path) ?? '';
    if (
      !isPage(path) ||
      !isInSite(site, path) ||
      SNIPPET.test(own) ||
      (IGNORED.test(own) && !listed.has(path))
    )
      return [];
    if (isIgnored(own)) return (files.unpublish(path, '.mintignore leaves it out'), []);
    const head = markdownHead(files, path, (usual, { body, frontMatter }) => {
      for (const [, name = ''] of body.matchAll(IMPORTED_PAGE))
        imported.add(importedFile(name, path, [['/', home]], files));
      if (asList(frontMatter.groups).length > 0)
        files.warn(
          path,
          'The site shows this page only to some groups. Here, all who may read the collection see it.',
        );
      return {
        ...usual,
        slug: undefined,
        aliases: [],
        contents: undefined,
        label: asText(frontMatter.sidebarTitle),
      };
    });
    return head ?? [];
  });
  return heads.filter(({ path }) => listed.has(path) || !imported.has(path));
}

export const mintlify: Format<Facts> = {
  name: 'Mintlify',

  recognise(files) {
    const file = findSettings(files);
    if (file === undefined) return undefined;
    const home = parentOf(file);
    const settings = readSettings(files, file) ?? {};
    const navigation = navigationOf(settings);
    const maker = new TreeMaker(files, home, file);
    const trees = new Map([['', maker.tree(entriesOf(navigation, {}))]]);
    for (const language of languagesIn(navigation).slice(1))
      trees.set(languageOf(language) ?? language, maker.tree(entriesOf(navigation, { language })));
    if (trees.get('')?.length === 0) files.warn(file, NAVIGATION_UNREAD);

    const stated = [settings.openapi, asRecord(settings.api).openapi]
      .flat()
      .flatMap((one) => asText(one) ?? asText(asRecord(one).source) ?? []);
    const likely = files
      .find(/(?:openapi|swagger)[^/]*(?:\/[^/]+)?\.(?:json|ya?ml)$/i)
      .filter((path) => inside(home, path) && !isHidden(path));
    const descriptions = [
      ...stated.flatMap((source) => descriptionFile(source, { home }, files) ?? []),
      ...maker.descriptions,
      ...likely.slice(0, 50),
    ];
    const variables = Object.entries(asRecord(settings.variables)).flatMap(([name, value]) =>
      typeof value === 'string' ? [[name, value] as const] : [],
    );
    const leftOut = otherVersions(navigation, pageFinder(files, home));
    const canonical = asText(asRecord(asRecord(settings.seo).metatags).canonical);
    return {
      ...layoutOf(navigation, home),
      name: asText(settings.name),
      contentRoot: home,
      leftOut,
      origin: originOf(canonical),
      base: basePath(canonical)[0],
      bases: basePath(canonical),
      elsewhere: leftOut.flatMap(({ path }) => inside(home, path) ?? []),
      linksByName: false,
      facts: {
        home,
        trees,
        descriptions,
        madePages: maker.madePages,
        variables: Object.fromEntries(variables),
        redirects: asList(settings.redirects),
      },
    };
  },

  pages(reading) {
    const { madePages, redirects } = reading.site.facts;
    const heads = [
      ...writtenPages(reading),
      ...[...madePages.keys()].map((path) => ({ path, size: 0, aliases: [] })),
    ];
    addRedirects(redirects, heads, reading.site);
    return heads;
  },

  navigation: ({ site }, _pages, locale) => site.facts.trees.get(locale?.language ?? ''),

  convert: (path, { site, files }) => ({ page: convertPage(path, site.facts, files), isWhole: true }),
};
