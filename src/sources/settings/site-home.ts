import { fold, inside, isPage, under } from '../paths';
import type { SiteFiles } from '../site-files';
import { asText, originOf } from '../values';

const SAMPLE =
  /(?:^|\/)_*(?:examples?|samples?|templates?|tests?|fixtures?|e2e|playgrounds?|demos?|starters?)_*(?:\/|$)/i;
const DOCS_NAME =
  /(?:^|[/_.-])(?:docs?|documentation|docusaurus|mintlify|starlight|v[iu][te]+press|website|site|www|web|manual|handbook)(?:$|[/_.-])/i;
const DEEPEST = 3;

/**
 * Of the folders that hold a generator's settings, that of the source's own site. One that is not at the top must
 * have a name such as `docs`, or hold a good part of the source's pages.
 */
export function siteHome(files: SiteFiles, folders: string[]): string | undefined {
  const near = [...new Set(folders)].filter(
    (folder) => folder.split('/').length <= DEEPEST && !SAMPLE.test(folder),
  );
  if (near.length === 0 || near.includes('')) return near.find((folder) => folder === '');
  const pages = [...files.all.keys()].filter(isPage);
  return near
    .slice(0, 50)
    .map((folder) => ({ folder, held: pages.filter((path) => inside(folder, path) !== null).length }))
    .filter(({ folder, held }) => DOCS_NAME.test(folder) || held * 3 >= pages.length)
    .sort((a, b) => b.held - a.held)[0]?.folder;
}

/** Where a site is published, by the CNAME file among its static files or by its package's home page. */
export function publishedOrigin(files: SiteFiles, home: string, staticRoots: string[]): string | undefined {
  const hosts = staticRoots.map((root) =>
    files.settings(under(root, 'CNAME'), (text) => `https://${text.trim()}`),
  );
  const homePages = (): (string | undefined)[] =>
    [home, ''].map((folder) => asText(files.data(under(folder, 'package.json')).homepage));
  return (hosts.some(Boolean) ? hosts : homePages())
    .map(originOf)
    .find((origin) => origin && !/\/\/(?:www\.)?(?:github|gitlab|gitee|npmjs)\.com$/.test(origin));
}

/** A folder that settings name, as the source spells it: on their author's disk, letter case may not have counted. */
export function folderNamed(files: SiteFiles, folder: string | null | undefined): string | undefined {
  if (folder === null || folder === undefined) return undefined;
  if (folder === '' || files.hasFolder(folder)) return folder;
  const start = `${fold(folder)}/`;
  const file = [...files.all.keys()].find((path) => fold(path).startsWith(start));
  return file?.split('/', folder.split('/').length).join('/');
}
