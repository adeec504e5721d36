import type { Format } from '../../format';
import { globMatcher } from '../../globs';
import { markdownPages } from '../../markdown-pages';
import { yamlNavigation } from '../../navigation/yaml';
import { follow, inside, parentOf, under } from '../../paths';
import { apart, generated } from '../../reasons';
import type { NavNode } from '../../site';
import { asRecord, asText, basePath, originOf } from '../../values';
import { type Languages, readLanguages } from './languages';
import { pluginOptions, readSettings } from './settings';

interface Facts {
  nav: unknown;
  menus: Languages['menus'];
  excluded: string[];
}

function translated(nodes: NavNode[], titles: Record<string, unknown>): NavNode[] {
  return nodes.map(({ title, children = [], ...node }) => ({
    ...node,
    // A page's own title is a better name than one in another language.
    title: asText(titles[title ?? '']) ?? (node.link === undefined ? title : undefined),
    children: translated(children, titles),
  }));
}

export const mkdocs: Format<Facts> = {
  name: 'MkDocs',

  recognise(files) {
    const [file] = files.find(/^(?:(?:docs?|documentation|website)\/)?(?:en\/)?mkdocs\.ya?ml$/i);
    if (!file) return undefined;
    const settings = readSettings(files, file);
    const home = parentOf(file);
    const stated = follow(home, asText(settings.docs_dir) ?? 'docs') ?? home;
    const docs = files.hasFolder(stated) ? stated : home;
    const { menus, language, ...languages } = readLanguages(files, settings, home, docs);
    const blogOptions = pluginOptions(settings, 'blog');
    const blog = blogOptions && follow('', asText(blogOptions.blog_dir) ?? 'blog');
    const url = asText(settings.site_url);
    return {
      ...languages,
      staticRoots: [docs],
      leftOut: [
        ...generated(...files.find(/(?:^|\/)site\/sitemap\.xml$/).map(parentOf)),
        ...(blog ? [apart(under(languages.contentRoot, blog), 'A blog')] : []),
      ],
      elsewhere: blog ? [blog] : [],
      bases: basePath(url),
      base: basePath(url)[0],
      origin: originOf(url),
      name: asText(settings.site_name),
      language: language ?? asText(asRecord(settings.theme).language),
      facts: {
        nav: settings.nav ?? settings.pages,
        menus,
        excluded: [settings.exclude_docs, settings.draft_docs].flatMap(
          (lines) => asText(lines)?.split('\n') ?? [],
        ),
      },
    };
  },

  pages(reading) {
    const { contentRoot, facts } = reading.site;
    const isExcluded = globMatcher(facts.excluded);
    return markdownPages(reading, (head) =>
      isExcluded(inside(contentRoot, head.path) ?? '') ? undefined : head,
    );
  },

  navigation({ site }, _pages, locale) {
    const menu = site.facts.menus[locale?.language ?? site.language ?? ''];
    const nodes = yamlNavigation(menu?.nav ?? site.facts.nav, locale?.folder ?? site.contentRoot);
    return locale && !menu?.nav ? translated(nodes, menu?.titles ?? {}) : nodes;
  },
};
