import type { NavNode } from '../../site';
import { findDocument } from './documents';
import type { Project } from './project';

const DEEPEST = 30;

export function rootOf(project: Project): string | undefined {
  const names = [project.settings.rootDocument, 'contents', 'index'];
  return names.map((name) => findDocument(project, '', `/${name}`)).find(Boolean);
}

/** A toctree's caption names a section. So does the heading above it, where a page has toctrees under several. */
function nodesBelow(path: string, project: Project, seen: Set<string>, depth: number): NavNode[] {
  const toctrees = depth < DEEPEST ? (project.summaries.get(path)?.toctrees ?? []) : [];
  const usesHeadings = new Set(toctrees.flatMap(({ heading }) => heading ?? [])).size > 1;
  const nodes: NavNode[] = [];
  for (const { caption, heading, entries } of toctrees) {
    const fresh = entries.filter(
      (entry) => project.summaries.has(entry.path) && !seen.has(entry.path) && seen.add(entry.path),
    );
    const children = fresh.map(({ title, path: page }) => ({
      title,
      page,
      children: nodesBelow(page, project, seen, depth + 1),
    }));
    const title =
      depth > 0 && toctrees.length === 1 ? undefined : (caption ?? (usesHeadings ? heading : undefined));
    const last = nodes.at(-1);
    if (title && (last?.page || last?.title !== title)) nodes.push({ title, children: [] });
    const siblings = (title && nodes.at(-1)?.children) || nodes;
    for (const child of children) siblings.push(child);
  }
  return nodes;
}

export function navigationOf(project: Project): NavNode[] | undefined {
  if (project.contents) return project.contents;
  const root = rootOf(project);
  if (root === undefined) return undefined;
  const nodes = nodesBelow(root, project, new Set([root]), 0);
  const own = project.summaries
    .get(root)
    ?.toctrees.flatMap(({ entries }) => entries)
    .find(({ path }) => path === root);
  return nodes.length > 0 ? [{ page: root, title: own?.title }, ...nodes] : undefined;
}
