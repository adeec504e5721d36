import { lastSegment, stemOf } from '../../../paths';
import { splitTitle } from '../../../rst/inline';
import type { NavNode } from '../../../site';
import { linkTo } from '../../../writing';
import { findDocument, matchDocuments } from '../documents';
import { hasScheme } from '../links';
import type { DirectiveWriter, Page } from '../page';
import { plainText } from '../places';
import type { Toctree } from '../project';
import { joined, list } from '../writing/boxes';
import { escaped, link, strong } from '../writing/text';
import { contentOf, titleOf } from './content';

type Entry = Toctree['entries'][number];

/** A list that is cut here is still whole in the tree. */
const DEEPEST = 4;
const BUILT = /^(?:genindex|modindex|py-modindex|search)$/;

/** An entry as a link, with the entries of its own toctrees below it. */
function item(page: Page, { title, path }: Entry, depth: number, listed: Set<string>): string {
  if (hasScheme(path)) return link(escaped(title ?? path), path);
  const summary = page.project.summaries.get(path);
  const text = title === undefined ? (summary?.title ?? escaped(stemOf(lastSegment(path)))) : escaped(title);
  const below =
    depth > 1 && !listed.has(path) ? (summary?.toctrees.flatMap(({ entries }) => entries) ?? []) : [];
  listed.add(path);
  const children = list(below.map((entry) => item(page, entry, depth - 1, listed)));
  return link(text, linkTo(page.path, path)) + (children && `\n${children}`);
}

function entriesOf(lines: string[], isGlob: boolean, page: Page): Entry[] {
  const entries: Entry[] = [];
  const named = new Set<string>();
  for (const line of lines.map((one) => one.trim()).filter((one) => one && !/^(?:\.\.|%)(?: |$)/.test(one))) {
    const { title, target } = splitTitle(line);
    const isPattern = isGlob && !title && /[*?[]/.test(target) && !hasScheme(target);
    const path =
      target === 'self'
        ? page.path
        : target.includes('://')
          ? target
          : findDocument(page.project, page.path, target);
    const paths = isPattern
      ? matchDocuments(page.project, page.path, target).filter((one) => !named.has(one))
      : path
        ? [path]
        : [];
    if (paths.length === 0 && !isPattern && !BUILT.test(target))
      page.warnings.add(`Its toctree lists ${target}, which is not among the pages. A build may make it.`);
    for (const one of paths) {
      named.add(one);
      entries.push({ title, path: one });
    }
  }
  return entries;
}

export const toctree: DirectiveWriter = (directive, scope) => {
  const { page } = scope;
  const { options } = directive;
  const entries = entriesOf(contentOf(directive), options.has('glob'), page);
  if (options.has('reversed')) entries.reverse();
  const caption = page.places.captioned(undefined, () => titleOf(options.get('caption'), scope));
  const isHidden = options.has('hidden');
  page.toctrees.push({
    caption: plainText(caption).replace(/[:：]$/, '') || undefined,
    heading: isHidden ? undefined : page.places.section,
    entries,
  });
  if (isHidden || entries.length === 0) return '';
  const depth = Number(options.get('maxdepth'));
  const listed = new Set([page.path]);
  return joined(
    strong(caption),
    list(entries.map((entry) => item(page, entry, depth > 0 ? Math.min(depth, DEEPEST) : DEEPEST, listed))),
  );
};

function nodeItem(page: Page, { title, page: path, children = [] }: NavNode): string {
  const own = path ? item(page, { title, path }, 1, new Set()) : escaped(title ?? '');
  return [own, list(children.map((child) => nodeItem(page, child)))].filter(Boolean).join('\n');
}

function nodeOf(path: string, nodes: NavNode[]): NavNode | undefined {
  return nodes.map((node) => (node.page === path ? node : nodeOf(path, node.children ?? []))).find(Boolean);
}

/** The pages below this one in a book's contents. Its first page lists them all. */
export const bookContents: DirectiveWriter = (_directive, { page }) => {
  const { contents = [] } = page.project;
  const nodes =
    contents[0]?.page === page.path ? contents.slice(1) : (nodeOf(page.path, contents)?.children ?? []);
  return list(nodes.map((node) => nodeItem(page, node)));
};
