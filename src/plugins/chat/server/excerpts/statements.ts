import { sentencesOf } from '../../../assist/server';
import { sliceInline, type Inline } from './inline';
import { plainBlocks, type Block } from './section-blocks';

/** The least that can be quoted: a sentence, a listing or a row. */
export interface Statement extends Inline {
  block: Block;
  /** What parts it from the statement before it. */
  gap: string;
  /** Whether it stands in the passage that was found, rather than near it. */
  isFound: boolean;
}

export const QUOTE_CHARACTERS = 1500;
/** What is longer is cut: a listing after a line, a sentence at a space. */
const STRETCH = {
  code: /\S[^]{0,1199}(?=\n|$)|\S[^]{0,1199}/gu,
  prose: /\S[^]{0,599}(?=\s|$)|\S{1,600}/gu,
};
/** A passage may begin or end in the middle of a procedure, or of the table that holds the answer. */
const BLOCKS_AROUND = 80;

const squeezed = (text: string): string => text.replace(/\s+/g, '');

function spansOf({ kind, text }: Block): [number, number][] {
  if (kind !== 'prose' && text.length <= QUOTE_CHARACTERS) return [[0, text.length]];
  const wholes = kind === 'code' ? [{ text, start: 0 }] : sentencesOf(text);
  return wholes.flatMap((whole) =>
    Array.from(
      whole.text.matchAll(STRETCH[kind === 'code' ? kind : 'prose']),
      ({ 0: part, index }): [number, number] => [whole.start + index, whole.start + index + part.length],
    ),
  );
}

function split(block: Block): Omit<Statement, 'isFound'>[] {
  // What looks like the end of a sentence may lie inside a piece of code, or an address.
  const spans: [number, number][] = [];
  for (const [start, end] of spansOf(block)) {
    const last = spans.at(-1);
    const isInCode = block.code.some(([from, to]) => from < start && start < to);
    const isInWord = /^[?!]\w$/.test(block.text.slice(start - 1, start + 1));
    if (last && (isInCode || isInWord) && end - last[0] <= QUOTE_CHARACTERS) last[1] = end;
    else spans.push([start, end]);
  }
  return spans.map(([start, end], at) => ({
    ...sliceInline(block, start, end),
    block,
    gap: at === 0 ? '\n\n' : block.text.slice(spans[at - 1]?.[1], start),
  }));
}

/** The statements of a passage and of the blocks around it. Without those blocks, it is read as plain text. */
export function statementsOf(passage: string, section: Block[] = []): Statement[] {
  const wanted = squeezed(passage);
  const texts = section.map(({ text }) => squeezed(text));
  const from = texts.join('').indexOf(wanted);
  if (from < 0)
    return plainBlocks(passage)
      .flatMap(split)
      .map((statement) => ({ ...statement, isFound: true }));

  const isFound = (start: number, length: number): boolean =>
    start < from + wanted.length && start + length > from;
  let offset = 0;
  const placed = section.map((block, at) => {
    const [start, length] = [offset, texts[at]?.length ?? 0];
    offset += length;
    return { block, start, isFound: isFound(start, length) };
  });
  const first = Math.max(0, placed.findIndex((one) => one.isFound) - BLOCKS_AROUND);
  const last = placed.findLastIndex((one) => one.isFound) + BLOCKS_AROUND;
  return placed.slice(first, last + 1).flatMap(({ block, start }) => {
    let position = start;
    return split(block).map((statement) => {
      const { length } = squeezed(statement.text);
      position += length;
      return { ...statement, isFound: isFound(position - length, length) };
    });
  });
}

export function isHeader({ block }: Statement): boolean {
  return block.cells !== undefined && block.cells === block.group?.header;
}

/** A row with each cell under its column's name, so that it makes sense by itself. */
export function wordingOf({ text, block }: Statement): string {
  const { cells, group } = block;
  if (!cells || text !== block.text) return text;
  const named = cells.map((cell, at) =>
    cell && group?.header?.[at] ? `${group.header[at]}: ${cell}` : cell,
  );
  return named.filter(Boolean).join('; ');
}

/** Word for word, for statements that follow each other. */
export function quoteOf(run: Statement[]): string {
  return run.map(({ gap, text }, at) => (at === 0 ? text : gap + text)).join('');
}
