import type { Reading } from '../format';
import { parentOf } from '../paths';
import { isInSite } from '../placement';
import type { NavNode } from '../site';
import { asText } from '../values';
import { listNavigation } from './lists';
import { yamlNavigation } from './yaml';

/** The order that one file gives the folder that it lies in. */
export interface FolderList {
  folder: string;
  nodes: NavNode[];
}

/**
 * Reads the files that order a folder in any kind of site: SUMMARY.md, Docsify's sidebar, Docusaurus'
 * `_category_`, and the `.pages` and `.nav.yml` of MkDocs' plugins. Titles and positions go to the site.
 */
export function readFolderFiles({ site, files }: Reading): FolderList[] {
  const find = (pattern: RegExp): string[] =>
    files.find(pattern).filter((file) => isInSite(site, parentOf(file)));
  const lists = find(/(?:^|\/)(?:SUMMARY|_[Ss]idebar)\.md$/).map((file) => ({
    folder: parentOf(file),
    nodes: listNavigation(files.settings(file, String) ?? '', parentOf(file), true),
  }));
  for (const file of find(/(?:^|\/)(?:_category_\.(?:json|ya?ml)|\.pages|\.nav\.ya?ml)$/)) {
    const [folder, data] = [parentOf(file), files.data(file)];
    const position = Number.isFinite(data.position) ? Number(data.position) : undefined;
    site.folders.set(folder, {
      title: asText(data.label) ?? asText(data.title),
      position,
      ...site.folders.get(folder),
    });
    lists.push({ folder, nodes: yamlNavigation(data.nav ?? data.arrange, folder) });
  }
  return lists.filter(({ nodes }) => nodes.length > 0);
}
