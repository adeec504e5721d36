import type { Format } from '../../format';
import { scriptNavigation, scriptValue } from '../../navigation/script';
import { follow, under } from '../../paths';
import { basePath } from '../../values';

export const vitepress: Format<{ sidebars: string }> = {
  name: 'VitePress',

  recognise(files) {
    const found = files.find(/^(?:[^/]+\/)?\.v(?:ite|ue)press\/(?:config|sidebar)(?:\/\w+)?\.[cm]?[jt]s$/);
    if (!found[0]) return undefined;
    const script = found.map((file) => files.settings(file, String)).join('\n');
    const home = found[0].replace(/\/?\.v(?:ite|ue)press\/.*/, '');
    const contentRoot = follow(home, scriptValue(script, 'srcDir') ?? '') ?? home;
    return {
      contentRoot,
      staticRoots: [under(contentRoot, 'public'), under(home, '.vuepress/public')],
      bases: basePath(scriptValue(script, 'base')),
      name: scriptValue(script, 'title'),
      language: scriptValue(script, 'lang'),
      // The bar at the top of the site names pages too, but not in reading order.
      facts: { sidebars: script.replace(/\bnav\b[^\n[]*(?:\[\])?[^\n[]*\[[^]*?(?=\bsidebar|$)/i, '') },
    };
  },

  navigation: ({ site }) => scriptNavigation(site.facts.sidebars, ['link']),
};
