import type { Format } from '../../format';
import { markdownPages } from '../../markdown-pages';
import { scriptNavigation, scriptValue } from '../../navigation/script';
import { parentOf, under } from '../../paths';
import { sitePath } from '../../placement';
import { generated } from '../../reasons';
import { asText, basePath } from '../../values';

export const docusaurus: Format<{ sidebars: string }> = {
  name: 'Docusaurus',

  recognise(files) {
    const [file] = files.find(/^(?:[^/]+\/)?docusaurus\.config\.[cm]?[jt]s$/);
    const [sidebars] = files.find(/^(?:[^/]+\/)?sidebars\.(?:[cm]?[jt]s|json)$/);
    const found = file ?? sidebars;
    if (!found) return undefined;
    const script = files.settings(file ?? '', String) ?? '';
    const home = parentOf(found);
    const contentRoot = [under(home, 'docs'), 'docs'].find((folder) => files.hasFolder(folder)) ?? home;
    const base = basePath(scriptValue(script, 'baseUrl'));
    return {
      contentRoot,
      staticRoots: [under(home, 'static')],
      leftOut: generated(
        ...[under(home, 'build')].filter((folder) => folder !== under(contentRoot, 'build')),
      ),
      bases: [
        ...base,
        ...base.map((path) => `${path}/docs`),
        ...basePath(scriptValue(script, 'routeBasePath')),
      ],
      name: scriptValue(script, 'title'),
      language: scriptValue(script, 'defaultLocale'),
      dropsNumberPrefixes: true,
      facts: { sidebars: files.settings(sidebars ?? '', String) ?? '' },
    };
  },

  pages: (reading) =>
    markdownPages(reading, (head, { frontMatter }) => {
      const id = asText(frontMatter.id);
      const folder = parentOf(sitePath(reading.site, head.path));
      return id ? { ...head, aliases: [...head.aliases, `/${under(folder, id)}`] } : head;
    }),

  navigation: ({ site }) => scriptNavigation(site.facts.sidebars, [undefined, 'id', 'dirName']),
};
