import type { Format } from '../../format';
import { isHidden } from '../../paths';
import { convertBeside, wikiPages } from '../../wiki/beside';
import { wikiNavigation } from '../../wiki/tree';
import { plain } from '../plain';
import { ID, pageName } from './names';
import { readWorkspace, type Workspace } from './workspace';

const PAGE = new RegExp(
  String.raw`(?: ${ID}|-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:_all)?\.(?:md|html?|csv)$`,
  'i',
);

/** Both exports of a workspace or a page: HTML, and Markdown with CSV. Also a few such pages in a folder of others. */
export const notion: Format<Workspace> = {
  name: 'Notion',

  recognise(files) {
    if (files.find(PAGE).every(isHidden)) return undefined;
    const facts: Workspace = { tree: [], pages: new Map(), byId: new Map(), wholePages: new Set() };
    return { ...plain.recognise(files), facts };
  },

  pages({ site, files }) {
    const { workspace, name, isOfExport } = readWorkspace(files);
    Object.assign(site, { facts: workspace, name });
    return wikiPages({ site, files }, isOfExport);
  },

  idOf: (path) => pageName(path)?.id,

  navigation: ({ site }) => wikiNavigation(site.facts.tree),

  async convert(path, converting) {
    const page = converting.site.facts.pages.get(path);
    if (!page) return convertBeside(path, converting);
    const { Links } = await import('./links');
    const links = new Links(page, converting);
    return page.kind === 'html'
      ? (await import('./html')).convertHtml(page, links)
      : (await import('./markdown')).convertMarkdown(page, links);
  },
};
