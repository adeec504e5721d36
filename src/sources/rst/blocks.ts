import { explicitMarkup } from './explicit';
import { gridTable } from './grid-table';
import { endOf, indented, skipBlank, withoutBlankEnds } from './lines';
import { bulletList, fieldList, lineBlock, numberedList, optionList } from './lists';
import { simpleTable } from './simple-table';
import type { Block, BlockReader } from './syntax';

const PUNCTUATION = /^[!-/:-@[-`{-~]/;
/** From this length on, a line under a title need not be as long as the title. */
const CLEAR_ADORNMENT = 4;

function isAdornment(line = ''): boolean {
  return PUNCTUATION.test(line) && line === line.charAt(0).repeat(line.length);
}

function adorns(line = '', title = ''): boolean {
  return title !== '' && isAdornment(line) && line.length >= Math.min(CLEAR_ADORNMENT, title.trim().length);
}

const quote: BlockReader = (lines, at) => {
  if (!lines[at]?.startsWith(' ')) return undefined;
  const { body, end } = indented(lines, at);
  return { blocks: [{ kind: 'quote', lines: body }], end };
};

const doctest: BlockReader = (lines, at) => {
  if (!/^>>>(?: |$)/.test(lines[at] ?? '')) return undefined;
  const end = endOf(lines, at, Boolean);
  return { blocks: [{ kind: 'doctest', lines: lines.slice(at, end) }], end };
};

const overlined: BlockReader = (lines, at) => {
  const [over = '', text = '', under = ''] = lines.slice(at, at + 3);
  if (adorns(over, text) && adorns(under, text) && over[0] === under[0])
    return { blocks: [{ kind: 'heading', text: text.trim(), style: over.charAt(0).repeat(2) }], end: at + 3 };
  return isAdornment(over) && over.length >= CLEAR_ADORNMENT
    ? { blocks: [{ kind: 'rule' }], end: at + 1 }
    : undefined;
};

const underlined: BlockReader = (lines, at) => {
  const [text = '', under = ''] = lines.slice(at, at + 2);
  return adorns(under, text)
    ? { blocks: [{ kind: 'heading', text, style: under.charAt(0) }], end: at + 2 }
    : undefined;
};

const definition: BlockReader = (lines, at) => {
  const term = lines[at] ?? '';
  if (!lines[at + 1]?.startsWith(' ') || term.endsWith('::')) return undefined;
  const { body, end } = indented(lines, at + 1);
  return { blocks: [{ kind: 'terms', entries: [{ term, lines: body }] }], end };
};

/** After `::` come indented lines, or lines at the margin that all start with the same sign. */
function literalAt(lines: string[], at: number): { body: string[]; end: number } {
  const sign = PUNCTUATION.exec(lines[at] ?? '')?.[0];
  if (!sign || lines[at]?.startsWith('.. ')) return indented(lines, at);
  const end = endOf(lines, at, (line) => line.startsWith(sign));
  return lines[end] ? { body: [], end: at } : { body: lines.slice(at, end), end };
}

function paragraph(lines: string[], at: number): { blocks: Block[]; end: number } {
  const end = endOf(lines, at + 1, (line) => line !== '' && !line.startsWith(' '));
  const written = lines.slice(at, end).join('\n');
  if (!/(?<!\\)::$/.test(written)) return { blocks: [{ kind: 'paragraph', text: written }], end };
  const text = /(?:^|\s)::$/.test(written) ? written.slice(0, -2).trimEnd() : written.slice(0, -1);
  const literal = literalAt(lines, skipBlank(lines, end));
  const blocks: Block[] = text ? [{ kind: 'paragraph', text }] : [];
  if (literal.body.length > 0) blocks.push({ kind: 'literal', lines: withoutBlankEnds(literal.body) });
  return { blocks, end: literal.end };
}

const READERS = [
  quote,
  explicitMarkup,
  bulletList,
  numberedList,
  fieldList,
  optionList,
  doctest,
  lineBlock,
  gridTable,
  simpleTable,
  overlined,
  underlined,
  definition,
];

/** The blocks of one level of reStructuredText. What is malformed stays as text. */
export function parseBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  for (let at = skipBlank(lines, 0); at < lines.length;) {
    let read: ReturnType<BlockReader>;
    for (const reader of READERS) if ((read = reader(lines, at))) break;
    read ??= paragraph(lines, at);
    blocks.push(...read.blocks);
    at = skipBlank(lines, read.end);
  }
  return blocks;
}
