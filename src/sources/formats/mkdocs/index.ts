import type { Format } from '../../format';
import { yamlNavigation } from '../../navigation/yaml';
import { follow, parentOf } from '../../paths';
import { generated } from '../../reasons';
import { asRecord, asText, basePath, originOf } from '../../values';

export const mkdocs: Format<{ nav: unknown }> = {
  name: 'MkDocs',

  recognise(files) {
    const [file] = files.find(/^(?:docs\/)?mkdocs\.ya?ml$/);
    if (!file) return undefined;
    const data = files.data(file);
    const home = parentOf(file);
    const stated = follow(home, asText(data.docs_dir) ?? 'docs') ?? home;
    return {
      contentRoot: files.hasFolder(stated) ? stated : home,
      leftOut: generated(...files.find(/(?:^|\/)site\/sitemap\.xml$/).map(parentOf)),
      bases: basePath(asText(data.site_url)),
      origin: originOf(asText(data.site_url)),
      name: asText(data.site_name),
      language: asText(asRecord(data.theme).language),
      facts: { nav: data.nav ?? data.pages },
    };
  },

  navigation: ({ site }, _pages, locale) =>
    locale ? undefined : yamlNavigation(site.facts.nav, site.contentRoot),
};
