import { SENTENCE_END } from './flow';
import { type Block, isTextBlock, type Line, linesIn, type Table, type TextBlock } from './layout';
import { UNSPACED } from './lines';

/** How two lines of a paragraph are joined: by a space, by nothing, or by nothing in place of a hyphen. */
export type Joint = (before: string, after: string) => 'space' | 'none' | 'hyphen';

/** A hyphen at a line's end is the word's own if the rest of the document suggests so. */
export function jointFor(lines: Line[]): Joint {
  const words = new Set<string>();
  for (const [at, { text }] of lines.entries()) {
    const found = text.toLowerCase().match(/\p{L}+(?:-\p{L}+)*/gu) ?? [];
    const isRest = /[-‐\u00AD]$/.test(lines[at - 1]?.text ?? '');
    for (const word of found.slice(Number(isRest), /[-‐\u00AD]$/.test(text) ? -1 : undefined))
      words.add(word);
  }
  return (before, after) => {
    const end = before.slice(-60);
    if (end.endsWith('\u00AD')) return 'hyphen';
    if (UNSPACED.test(end.slice(-1)) && UNSPACED.test(after.charAt(0))) return 'none';
    if (/:\/\/\S*[-/_=?&]$|\S[–—]$/.test(end)) return 'none';
    if (!/[\p{L}\p{N}][-‐]$/u.test(end)) return 'space';
    const head = /[\p{L}-]*\p{L}(?=.$)/u.exec(end)?.[0].toLowerCase();
    const tail = /^\p{Ll}\p{L}*/u.exec(after)?.[0];
    if (!head || !tail) return 'none';
    if (words.has(head + tail)) return 'hyphen';
    if (/^(?:und|oder|and|or)$/.test(tail)) return 'space';
    const isCompound = [head, tail].every((part) => part.length > 3 && words.has(part));
    return isCompound || head.includes('-') || words.has(`${head}-${tail}`) ? 'none' : 'hyphen';
  };
}

function continues(before: TextBlock, block: TextBlock): boolean {
  const [last, next] = [before.lines.at(-1), block.lines[0]];
  if (!last || !next || !block.isFirst || Math.abs(last.size - next.size) > 0.5) return false;
  if (before.kind === 'code' || block.kind === 'code') return before.kind === block.kind;
  if (before.kind === 'heading' || block.marker || block.kind === 'heading') return false;
  if (SENTENCE_END.test(last.text)) return false;
  const isLong = before.lines.length > 1 && before.isOpen === true;
  return (
    (isLong && block.kind === 'paragraph') ||
    (/^\p{Ll}/u.test(next.text) && (isLong || last.text.length > 30))
  );
}

function continuesTable(before: Table, table: Table): boolean {
  const [head = [], first = []] = [before.rows[0], table.rows[0]];
  const words = (row: typeof head): string =>
    row.flatMap(({ blocks }) => blocks.flatMap(linesIn).map(({ text }) => text)).join();
  if (head.length !== first.length) return false;
  const isRepeated = words(head) === words(first);
  if (!isRepeated && Math.abs(before.left - table.left) > 3) return false;
  for (const row of table.rows.slice(Number(isRepeated)))
    before.rows.push(row.map((cell) => ({ ...cell, isHeader: false })));
  return true;
}

/** The blocks of all pages as one text, with what a column's or a page's end has cut in two made whole. */
export function rejoin(pages: Block[][], bodySize: number): Block[] {
  const blocks: Block[] = [];
  // Footnotes and figures may stand between the halves.
  const isAside = (block: Block): boolean =>
    !isTextBlock(block) || (block.lines[0]?.size ?? 0) < bodySize * 0.93;
  for (const page of pages) {
    for (const block of page) {
      const last = blocks.at(-1);
      if (
        block.kind === 'table' &&
        block === page[0] &&
        last?.kind === 'table' &&
        continuesTable(last, block)
      )
        continue;
      const isLowerCase = isTextBlock(block) && /^\p{Ll}/u.test(block.lines[0]?.text ?? '');
      const before =
        isLowerCase && block.kind !== 'code' && !isAside(block)
          ? blocks.slice(-8).findLast((one) => !isAside(one))
          : last;
      const isCode =
        before?.kind === 'code' && block.kind === 'code' && block.top - before.bottom < bodySize * 3;
      if (isTextBlock(before) && isTextBlock(block) && (isCode || continues(before, block)))
        Object.assign(before, {
          lines: [...before.lines, ...block.lines],
          isOpen: block.isOpen,
          bottom: block.bottom,
        });
      else blocks.push(block);
    }
  }
  return blocks;
}
