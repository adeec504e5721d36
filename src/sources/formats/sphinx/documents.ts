import { globMatcher } from '../../globs';
import { fold, follow, inside, isHidden, parentOf } from '../../paths';
import type { Project, Settings } from './project';

export function suffixOf({ suffixes }: Settings, path: string): string {
  const lower = path.toLowerCase();
  return [...suffixes.keys()].find((suffix) => lower.endsWith(suffix)) ?? '';
}

/** The key of a page in `Project.documents`. */
export function documentName(settings: Settings, path: string): string {
  return fold(path.slice(0, path.length - suffixOf(settings, path).length));
}

/** A path as Sphinx reads one: from the project's root after a slash, or else from the page. */
export function locate(project: Project, from: string, written: string): string | null {
  const path = follow(/^[/\\]/.test(written) ? project.root : parentOf(from), written);
  return path === null || isHidden(path) ? null : path;
}

export function findDocument(project: Project, from: string, written: string): string | undefined {
  const path = locate(project, from, written);
  if (path === null) return undefined;
  const { documents, settings } = project;
  return (
    documents.get(fold(path)) ??
    documents.get(documentName(settings, path)) ??
    documents.get(fold(path.replace(/\.(?:html|rst)$/, '')))
  );
}

/** The pages that a pattern matches, by name. A single star stays within one folder. */
export function matchDocuments(project: Project, from: string, pattern: string): string[] {
  const path = locate(project, from, pattern);
  if (path === null) return [];
  const glob = documentName(project.settings, path);
  const matches = globMatcher([`/${glob}`]);
  const isAsDeep = (name: string): boolean =>
    glob.includes('**') || name.split('/').length === glob.split('/').length;
  return [...project.documents]
    .filter(([name, file]) => file !== from && isAsDeep(name) && matches(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, file]) => file);
}

/** The files that the project would build, if Markdown is read. */
export function candidatesOf({ root, settings }: Project, paths: Iterable<string>): string[] {
  const isExcluded = globMatcher(
    settings.excluded.map((pattern) => `/${pattern.replace(/^\*\*(?=[^/])/, '**/*')}`),
  );
  return [...paths].filter((path) => {
    const rest = inside(root, path);
    return rest && suffixOf(settings, path) && !isHidden(rest) && !isExcluded(rest);
  });
}
