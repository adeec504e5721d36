import type { Format } from '../../format';
import { languageTag } from '../../languages';
import { markdownPages } from '../../markdown-pages';
import { follow, under } from '../../paths';
import { apart, generated } from '../../reasons';
import type { Locale } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, basePath, originOf } from '../../values';
import { findSettings, lowered, type Settings } from './settings';

const BLOGS = ['blog', 'news', 'posts'];

/** The folder of a language's pages, if it has one of its own. */
function folderOf(code: string, files: SiteFiles, home: string, settings: Settings): string | undefined {
  const mount = asList(lowered(settings.module).mounts)
    .map(lowered)
    .find(({ lang, target }) => lang === code && target === 'content');
  const stated = asText(lowered(lowered(settings.languages)[code]).contentdir) ?? asText(mount?.source);
  const folder = follow(home, stated ?? `content/${code}`);
  return folder !== null && files.hasFolder(folder) ? folder : undefined;
}

export const hugo: Format = {
  name: 'Hugo',

  recognise(files) {
    const found = findSettings(files);
    if (!found) return undefined;
    const { home, settings } = found;
    const languages = lowered(settings.languages);
    const own = asText(settings.defaultcontentlanguage)?.toLowerCase() ?? 'en';
    const usual = follow(home, asText(settings.contentdir) ?? 'content') ?? under(home, 'content');
    const contentRoot = folderOf(own, files, home, settings) ?? usual;
    const locales = Object.keys(languages).flatMap((code): Locale[] => {
      const language = languageTag(code) ?? languageTag(asText(lowered(languages[code]).languagecode));
      if (code === own || !language) return [];
      const folder = folderOf(code, files, home, settings);
      return [
        {
          language,
          prefix: code,
          ...(folder && folder !== contentRoot ? { folder } : { suffix: `.${code}` }),
        },
      ];
    });
    // Without a manual beside it, the blog is what was meant.
    const blogs = files.hasFolder(under(contentRoot, 'docs')) ? BLOGS : [];
    const roots = [contentRoot, ...locales.flatMap(({ folder }) => folder ?? [])];
    const url = asText(settings.baseurl);
    const beside = (...names: string[]): string[] => names.map((name) => under(home, name));
    return {
      contentRoot,
      locales,
      ownSuffix: `.${own}`,
      staticRoots: beside('static', 'assets'),
      leftOut: [
        ...generated(...beside('public', 'resources', 'themes', 'layouts', 'archetypes', '_vendor')),
        ...roots.flatMap((root) => blogs.map((blog) => apart(under(root, blog), 'A blog'))),
      ],
      elsewhere: blogs,
      bases: [...basePath(url), own],
      base: basePath(url)[0],
      origin: originOf(url),
      name: asText(lowered(languages[own]).title) ?? asText(settings.title),
      language: languageTag(own),
      linksByName: true,
      linksStayInLanguage: true,
    };
  },

  pages: (reading) =>
    markdownPages(reading, (head, page) => {
      const { linktitle, headless, build, _build: olderBuild } = lowered(page.frontMatter);
      const { render } = asRecord(build ?? olderBuild);
      return headless === true || render === 'never' || render === false
        ? undefined
        : { ...head, label: asText(linktitle) };
    }),
};
