import { parseBlocks } from '../../../rst/blocks';
import { indentOf, withoutBlankEnds } from '../../../rst/lines';
import type { Block } from '../../../rst/syntax';
import { fenced } from '../../../writing';
import { writeDirective } from '../directives';
import { listing } from '../directives/code';
import { writeFields } from '../directives/fields';
import type { Scope } from '../page';
import { nameKey, sphinxId } from '../places';
import { definition, hanging, joined, joinedAll, list } from '../writing/boxes';
import { table } from '../writing/tables';
import { code, escaped, paragraph, strong } from '../writing/text';
import { isFootnote } from './inline';

function heading({ text, style }: Block & { kind: 'heading' }, scope: Scope): string {
  const { styles, places, headingOffset } = scope.page;
  if (!styles.includes(style)) styles.push(style);
  return places.heading(styles.indexOf(style) + 1 + headingOffset, scope.inline(text));
}

/** Markdown shows no footnote that nothing cites, so such a one stays where it is, like a citation. */
function footnote({ label, lines }: Block & { kind: 'footnote' }, scope: Scope): string {
  const { definitions, places } = scope.page;
  const name = isFootnote(label) ? definitions.defineNote(label) : undefined;
  if (name) return hanging(scope.blocks(lines), `[^${name}]: `, '    ');
  const mark = isFootnote(label)
    ? ''
    : places.add([`cite:${nameKey(label)}`, `label:${nameKey(label)}`], sphinxId(label));
  return definition(mark + escaped(`[${label.replace(/^#(?=.)/, '')}]`), scope.blocks(lines));
}

function quote(lines: string[], scope: Scope): string {
  const signed = lines.map((line, index) =>
    index > 0 && !lines[index - 1] ? line.replace(/^---? (?=\S)/, '— ') : line,
  );
  const markdown = scope.blocks(signed);
  // Authors indent a list, a table or a directive without meaning a quotation.
  const isQuoted = parseBlocks(lines).some(({ kind }) => kind === 'paragraph');
  return isQuoted && markdown ? hanging(markdown, '> ', '> ') : markdown;
}

export function verse(lines: string[], scope: Scope): string {
  return paragraph(
    lines.map((line) => '&nbsp;'.repeat(indentOf(line)) + scope.inline(line.trim())).join('<br>'),
  );
}

function writeBlock(block: Block, scope: Scope): string {
  const { page } = scope;
  switch (block.kind) {
    case 'heading':
      return heading(block, scope);
    case 'paragraph':
      return paragraph(scope.inline(block.text));
    case 'literal':
      return listing(block.lines, page.highlight);
    case 'doctest':
      return fenced(block.lines.join('\n'), 'pycon');
    case 'quote':
      return quote(withoutBlankEnds(block.lines), scope);
    case 'verse':
      return verse(block.lines, scope);
    case 'list':
      return list(
        block.items.map((item) => scope.blocks(item)),
        block.start,
      );
    case 'terms':
      return joinedAll(
        block.entries.map(({ term, lines }) => definition(scope.inline(term), scope.blocks(lines))),
      );
    case 'options':
      return joinedAll(
        block.entries.map(({ term, lines }) => definition(strong(code(term)), scope.blocks(lines))),
      );
    case 'fields':
      return writeFields(block.entries, scope);
    case 'table':
      return table(
        block.rows.map((row) => row.map((cell) => ({ ...cell, markdown: scope.blocks(cell.lines) }))),
        block.headRows,
      );
    case 'rule':
      return '***';
    case 'footnote':
      return footnote(block, scope);
    case 'directive':
      return writeDirective(block.directive, scope);
    case 'substitution':
      page.definitions.defineSubstitution(block.name, block.directive);
      return '';
    default:
      return '';
  }
}

/** A target with no link is a label of what follows it; but before another target, it shares that one's link. */
function linksOf(blocks: Block[]): Map<Block, string> {
  const links = new Map<Block, string>();
  let link = '';
  for (const block of blocks.toReversed()) {
    link = block.kind === 'target' ? block.link || link : '';
    if (block.kind === 'target') links.set(block, link);
  }
  return links;
}

export function writeBlocks(lines: string[], scope: Scope): string {
  const { places, definitions } = scope.page;
  const blocks = parseBlocks(lines);
  const links = linksOf(blocks);
  const written = blocks.map((block) => {
    if (block.kind === 'target') {
      const link = links.get(block);
      if (link || block.name === undefined) definitions.defineLink(block.name, link ?? '');
      if (!block.link && block.name !== undefined) places.label(block.name);
      return '';
    }
    const isOwn = block.kind === 'directive' || /^(?:heading|comment|substitution)$/.test(block.kind);
    return joined(!isOwn && places.anchors(), writeBlock(block, scope));
  });
  return joinedAll(written);
}
