import type { Format } from '../../format';
import { isHidden, lastSegment, parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { convertBeside, wikiPages } from '../../wiki/beside';
import { wikiNavigation } from '../../wiki/tree';
import { pageId, readSpace, type Spaces } from './space';

const HTML = /\.html?$/i;
const NOT_AN_EXPORT = /(?:^|\/)(?:attachments|examples?|templates?|tests?|fixtures?|testdata|__\w+__)\//i;
const OWN_FOLDERS = ['attachments', 'download', 'images', 'styles', 'aa-avatar', 'plugins', 'thumbnails'];
const DEEPEST = 3;
const SAMPLES = 3;

/** The words of the footer are translated, so only the markup can tell. */
function isExported(files: SiteFiles, path: string): boolean {
  try {
    const html = files.text(path);
    return (
      /class=["']?pagetitle\b/i.test(html) &&
      /(?:id|ID)=["']?main-header|atlassian\.com|Confluence/.test(html)
    );
  } catch {
    return false;
  } finally {
    files.used.delete(path);
  }
}

/** The HTML files of each folder that holds an export. */
function exportedFolders(files: SiteFiles): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const path of files.find(HTML)) {
    if (path.split('/').length > DEEPEST || isHidden(path) || NOT_AN_EXPORT.test(path)) continue;
    if (!folders.has(parentOf(path))) folders.set(parentOf(path), []);
    folders.get(parentOf(path))?.push(path);
  }
  for (const [folder, paths] of folders) {
    const index = paths.filter((path) => /^index\./i.test(lastSegment(path)));
    const samples = [...index, ...paths.filter(pageId).slice(0, SAMPLES)];
    if (!samples.some((path) => isExported(files, path))) folders.delete(folder);
  }
  return folders;
}

/** The HTML export of one or more spaces, from Cloud, Server or Data Center. */
export const confluence: Format<Spaces> = {
  name: 'Confluence',

  recognise(files) {
    const found = exportedFolders(files);
    if (found.size === 0) return undefined;
    const folders = [...found.keys()];
    const maps = { pages: new Map(), byId: new Map(), byTitle: new Map(), names: new Map() };
    const facts: Spaces = { folders, tree: [], keys: [], ...maps };
    const spaces = [...found].map(([folder, paths]) => {
      const own = paths.filter((path) => pageId(path) ?? isExported(files, path));
      return readSpace(files, folder, own, facts);
    });
    const only = spaces.length === 1 ? spaces[0] : undefined;
    facts.tree = only?.children ?? spaces;
    const leftOut = folders.flatMap((folder) =>
      ['images', 'styles', 'aa-avatar', 'attachments/thumbnails'].map((name) => ({
        path: under(folder, name),
        reason: "The export's own icons, styles and previews",
      })),
    );
    return { name: only?.title, facts, leftOut };
  },

  pages({ site, files }) {
    const own = site.facts.folders.flatMap((folder) => OWN_FOLDERS.map((name) => `${under(folder, name)}/`));
    const skipped = new Set(files.skipped.map(({ path }) => path));
    const isOfExport = (path: string): boolean =>
      files.used.has(path) || skipped.has(path) || own.some((folder) => path.startsWith(folder));
    return wikiPages({ site, files }, isOfExport);
  },

  idOf: pageId,

  navigation: ({ site }) => wikiNavigation(site.facts.tree),

  async convert(path, converting) {
    if (!converting.site.facts.pages.has(path)) return convertBeside(path, converting);
    return (await import('./convert')).convertPage(path, converting);
  },
};
