import { parse as parseYaml } from 'yaml';
import { under } from '../../paths';
import type { NavNode } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { findDocument, matchDocuments } from './documents';
import type { Project } from './project';
import { texts } from './settings';

type Values = Record<string, unknown>;

const DEEPEST = 12;
const CHILDREN = ['parts', 'subtrees', 'chapters', 'sections', 'entries', 'children'];

/** The settings of a Jupyter Book or a mystmd project, by the names that conf.py has for them. */
export function readBook(files: SiteFiles, root: string): Values {
  const myst = files.data(under(root, 'myst.yml'));
  const book = files.data(under(root, '_config.yml'));
  const [project, parse, sphinx] = [asRecord(myst.project), asRecord(book.parse), asRecord(book.sphinx)];
  return {
    project: book.title ?? project.title ?? asRecord(myst.site).title,
    html_baseurl: asRecord(book.html).baseurl,
    myst_enable_extensions: parse.myst_enable_extensions,
    myst_substitutions: parse.myst_substitutions,
    ...asRecord(sphinx.config),
    exclude_patterns: ['_build', ...texts(book.exclude_patterns ?? project.exclude)],
    extensions: ['myst_nb', 'intersphinx'],
    source_suffix: undefined,
    only_listed: book.only_build_toc_files === true || Array.isArray(project.toc),
  };
}

function nodesOf(items: unknown[], project: Project, depth: number): NavNode[] {
  return items.map(asRecord).flatMap((item): NavNode[] => {
    const [file, pattern] = [asText(item.file ?? item.root), asText(item.glob ?? item.pattern)];
    if (pattern) return matchDocuments(project, '', `/${pattern}`).map((page) => ({ page }));
    const children =
      depth < DEEPEST
        ? nodesOf(
            CHILDREN.flatMap((key) => asList(item[key])),
            project,
            depth + 1,
          )
        : [];
    const page = file && findDocument(project, '', `/${file}`);
    const node = { title: asText(item.title ?? item.caption ?? item.part), page, children };
    // The book's first page stands beside its chapters, not above them.
    return item.root ? [{ ...node, children: [] }, ...children] : [node];
  });
}

/** The contents that myst.yml or _toc.yml states, in any of that file's layouts. */
export function statedContents(files: SiteFiles, project: Project): NavNode[] | undefined {
  const { toc } = asRecord(files.data(under(project.root, 'myst.yml')).project);
  const stated =
    toc ??
    files.settings(under(project.root, '_toc.yml'), (text): unknown =>
      parseYaml(text, { logLevel: 'error', uniqueKeys: false }),
    );
  return stated ? nodesOf([stated].flat(), project, 0) : undefined;
}
