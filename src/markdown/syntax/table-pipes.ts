import type { MarkdownIt, StateCore } from 'markdown-it';
import { isFormula } from '../formulas/is-formula';

/** A noncharacter, which stands for a pipe that parts no cells while the tables are read. */
const KEPT = '\uFDD3';
const MAY_HAVE_RULER = /-:?[ \t]*\||\|[ \t]*:?-/;
const RULER = /^[\s>]*\|?(?:[ \t]*:?-+:?[ \t]*\|)+(?:[ \t]*:?-+:?)?[ \t]*$/;
const PIPE = /(?<!\\)\|/g;
const SPAN =
  /\\.|(?<!`)(`{1,3})(?!`).{1,1000}?(?<!`)\1(?!`)|<code>(?:(?!<code>).){1,1000}?<\/code>|!?\[\[[^[\]]+\]\]|!\[[^[\]]+\](?=\()|\$(?=\S)([^$`]{1,500})(?<=\S)\$(?!\w)/g;
const MAX_RULER_LENGTH = 10_000;

/** The places of the pipes between a row's cells. */
function partings(row: string): number[] {
  const [first, last] = [row.search(/[^\s>]/), row.trimEnd().length - 1];
  return Array.from(row.matchAll(PIPE), ({ index }) => index).filter((at) => at > first && at < last);
}

function keepInSpans(row: string, isCrowded: boolean): string {
  return row.replace(SPAN, (span, ticks: string | undefined, tex: string | undefined) => {
    if (!span.includes('|') || (tex !== undefined && !(isCrowded && isFormula(tex)))) return span;
    // In a row that fits, two lone backticks may well lie in two cells.
    const isSure = isCrowded || !/\s\||\|\s|`\||\|`/.test(span);
    return isSure ? span.replace(PIPE, KEPT) : span;
  });
}

/** GitHub drops the cells that a row has too many of. Here they stay in its last. */
function fitRow(row: string, most: number, isHead: boolean): string {
  const isCrowded = partings(row).length > most;
  const kept = isCrowded || (!isHead && /[`[]/.test(row)) ? keepInSpans(row, isCrowded) : row;
  const from = isCrowded && !isHead ? partings(kept)[most] : undefined;
  if (from === undefined) return kept;
  const end = kept.search(/(?<![\s|])[\s|]*$/);
  return end <= from
    ? kept
    : kept.slice(0, from) + kept.slice(from, end).replace(PIPE, KEPT) + kept.slice(end);
}

function keepPipes(state: StateCore): void {
  if (state.inlineMode || !state.src.includes('|') || !MAY_HAVE_RULER.test(state.src)) return;
  const lines = state.src.replaceAll(KEPT, '').split('\n');
  let most: number | undefined;
  lines.forEach((line, index) => {
    if (!line.includes('|')) most = /[^\s>]/.test(line) ? most : undefined;
    else if (most !== undefined) lines[index] = fitRow(line, most, false);
    else if (index > 0 && line.length <= MAX_RULER_LENGTH && RULER.test(line.trim())) {
      most = partings(line).length;
      lines[index - 1] = fitRow(lines[index - 1] ?? '', most, true);
    }
  });
  state.src = lines.join('\n');
}

function restorePipes({ src, tokens }: StateCore): void {
  if (!src.includes(KEPT)) return;
  for (const token of tokens) {
    token.content = token.content.replaceAll(KEPT, '|');
    token.info = token.info.replaceAll(KEPT, '|');
  }
}

/** A pipe in a cell's code, formula or wikilink needs no escape. */
export function tablePipes(md: MarkdownIt): void {
  md.core.ruler.before('block', 'keep_pipes', keepPipes);
  md.core.ruler.after('block', 'restore_pipes', restorePipes);
}
