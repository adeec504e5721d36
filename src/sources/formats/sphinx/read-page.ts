import { type ParsedPage, parsePage } from '../../../markdown';
import { dedent, skipBlank, toLines } from '../../rst/lines';
import { readFields } from '../../rst/lists';
import type { SiteFiles } from '../../site-files';
import { asRecord } from '../../values';
import { fenced } from '../../writing';
import { suffixOf } from './documents';
import * as mystBlocks from './myst/blocks';
import * as mystInline from './myst/inline';
import { type KeepPicture, notebookText } from './myst/notebook';
import { Page, type Scope } from './page';
import type { Dialect, Project } from './project';
import * as rstBlocks from './rst/blocks';
import * as rstInline from './rst/inline';
import { flatten } from './settings';
import { joined } from './writing/boxes';
import { oneLine } from './writing/text';

/** What lies deeper is shown as it was written, which keeps a page within the renderer's own limit. */
const DEEPEST = 24;
const BUILD_KEYS =
  /^(?:orphan|tocdepth|no-?search|nocomments|hide-.*|html_.*|sd_.*|myst|mystnb|substitutions|jupytext|kernelspec|file_format|og:.*)$/;

function scopeOf(page: Page, dialect: Dialect, depth = 0): Scope {
  const inner = (): Scope => scopeOf(page, dialect, depth + 1);
  return {
    page,
    dialect,
    as: (other) => scopeOf(page, other, depth),
    inline: (text) => (dialect === 'rst' ? rstInline : mystInline).writeInline(text, inner()),
    blocks(lines) {
      if (depth > DEEPEST) return fenced(lines.join('\n'), 'text');
      return (dialect === 'rst' ? rstBlocks : mystBlocks).writeBlocks(lines, inner());
    },
  };
}

function withoutBuildKeys(entries: [string, unknown][]): Record<string, unknown> {
  return Object.fromEntries(entries.filter(([key]) => !BUILD_KEYS.test(key)));
}

/** The fields that a page begins with are about it, and no part of its text. */
function writeRst(text: string, page: Page): ParsedPage {
  const { prolog, epilog } = page.project.settings;
  const scope = scopeOf(page, 'rst');
  const lines = toLines(text);
  const [fields, end] = readFields(lines, skipBlank(lines, 0));
  const body = joined(
    ...[dedent(toLines(prolog)), lines.slice(end), dedent(toLines(epilog))].map((part) => scope.blocks(part)),
  );
  const frontMatter = withoutBuildKeys(
    fields.map(({ term, lines: value }) => [term, oneLine(value.join(' ')).trim()]),
  );
  return { body, frontMatter, warnings: [] };
}

function writeMyst(parsed: ParsedPage, page: Page): ParsedPage {
  const { myst, substitutions } = parsed.frontMatter;
  for (const [name, value] of flatten(asRecord(myst).substitutions ?? substitutions))
    page.substitutions.set(name, value);
  const { label } = parsed.frontMatter;
  const body = scopeOf(page, 'myst').blocks(parsed.body.split('\n'));
  if (typeof label === 'string')
    page.places.all.set(`label:${label.toLowerCase()}`, {
      path: page.path,
      id: '',
      title: parsed.title ?? page.places.title,
    });
  return { ...parsed, body, frontMatter: withoutBuildKeys(Object.entries(parsed.frontMatter)) };
}

/** Reads a page as the hub's Markdown. Throws, in words fit for the report, if it cannot. */
export function readPage(
  path: string,
  project: Project,
  files: SiteFiles,
  keep: KeepPicture = () => '',
): { page: Page; parsed: ParsedPage } {
  const kind = project.settings.suffixes.get(suffixOf(project.settings, path)) ?? 'rst';
  const text = kind === 'notebook' ? notebookText(files.text(path), keep) : files.text(path);
  const read = (earlier?: Page): { page: Page; parsed: ParsedPage } => {
    const page = new Page(path, project, files, earlier);
    const parsed = kind === 'rst' ? writeRst(text, page) : writeMyst(parsePage(text), page);
    const description = parsed.description ?? page.metadata.get('description');
    return {
      page,
      parsed: {
        ...parsed,
        description: description && oneLine(description),
        body: `${joined(parsed.body, page.places.anchors())}\n`,
      },
    };
  };
  const first = read();
  return first.page.definitions.wasAhead ? read(first.page) : first;
}
