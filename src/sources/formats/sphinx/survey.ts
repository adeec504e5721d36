import { failureOf } from '../../files/read-text';
import { markdownHead } from '../../markdown-pages';
import { inside, isPage, stemOf } from '../../paths';
import type { NavNode, PageHead } from '../../site';
import type { SiteFiles } from '../../site-files';
import { documentName, suffixOf } from './documents';
import { plainText } from './places';
import type { Project, Summary } from './project';
import { readPage } from './read-page';
import { escaped } from './writing/text';

const ROLE = /:([\w-]{1,40}):`|\{([\w-]{1,40})\}`/g;
const MYST_MARKS = /^ *(?:`{3,}|:{3,})\{[a-z][\w:-]*\}|^\([^\s()]+\)=\s*$|\{(?:ref|doc|term)\}`/m;

/** Without settings, a Markdown file is MyST only if it shows so. */
export function isPlainMarkdown(path: string, project: Project, files: SiteFiles): boolean {
  return project.isLoose === true && isPage(path) && !MYST_MARKS.test(files.text(path));
}

function pagesIn(nodes: NavNode[]): string[] {
  return nodes.flatMap(({ page, children = [] }) => [...(page ? [page] : []), ...pagesIn(children)]);
}

function headOf(path: string, project: Project, files: SiteFiles): PageHead | undefined {
  if (isPlainMarkdown(path, project, files)) return markdownHead(files, path);
  const { title } = project.summaries.get(path) ?? {};
  const name = path.slice(0, path.length - suffixOf(project.settings, path).length);
  return {
    path,
    size: files.all.get(path)?.size ?? 0,
    aliases: [],
    ...(title && { name: plainText(title) }),
    // Such as `intro.rst.txt`.
    ...(name.length < stemOf(path).length && { address: inside(project.root, name) ?? name }),
  };
}

export function nameDocuments({ settings, documents }: Project, candidates: string[]): void {
  for (const path of candidates)
    if (!documents.has(documentName(settings, path))) documents.set(documentName(settings, path), path);
}

/** Reads every page once for its title, labels and toctrees, since any other page may refer to them. */
export function surveyProject(project: Project, candidates: string[], files: SiteFiles): PageHead[] {
  const { settings, documents, summaries } = project;
  const found = new Map<string, Summary>();
  const included = new Set<string>();
  // What there is to say of a page is said when it is converted.
  const quiet = files.quietly();
  for (const path of candidates)
    for (const [, rst, myst] of quiet.settings(path, (text) => text.matchAll(ROLE)) ?? [])
      project.roles.add(rst ?? myst ?? '');
  project.roles = structuredClone(project.roles);
  for (const path of candidates) {
    try {
      const { page, parsed } = readPage(path, project, quiet);
      const title = parsed.title === undefined ? page.places.title : escaped(parsed.title);
      // A copy, because a slice of the text would keep all of it in memory.
      found.set(path, structuredClone({ title, toctrees: page.toctrees, places: page.places.all }));
      for (const part of page.included) included.add(part);
    } catch (error) {
      files.skip(path, failureOf(error));
    }
  }

  const entries = [...found.values()].flatMap(({ toctrees }) =>
    toctrees.flatMap((toctree) => toctree.entries),
  );
  const listed = new Set([...entries.map(({ path }) => path), ...pagesIn(project.contents ?? [])]);
  const isPublished = (path: string): boolean =>
    listed.has(path) ||
    inside(project.root, documentName(settings, path)) === settings.rootDocument ||
    !(
      project.isOnlyListed ||
      (included.has(path) && !found.get(path)?.title) ||
      (isPage(path) && !settings.readsMarkdown)
    );
  // A new map, since what was looked up in the empty one has been remembered.
  project.places = new Map();
  // A label in a file that is both included and a page leads to where the navigation shows it.
  for (const [path, summary] of [...found].sort(
    ([a], [b]) => Number(listed.has(b)) - Number(listed.has(a)),
  )) {
    if (!isPublished(path)) continue;
    summaries.set(path, summary);
    for (const [key, place] of summary.places)
      if (!key.startsWith('heading:') && !project.places.has(key)) project.places.set(key, place);
  }
  for (const [name, path] of documents) if (!summaries.has(path)) documents.delete(name);
  return candidates.flatMap((path) => (summaries.has(path) && headOf(path, project, files)) || []);
}
