import createMarkdownIt, { type MarkdownIt, type StateBlock, type Token } from 'markdown-it';
import definitionLists from 'markdown-it-deflist';
import footnotes from 'markdown-it-footnote';
import { FIELD } from '../../../rst/lists';

type Rule = (state: StateBlock, line: number, end: number, silent: boolean) => boolean;

const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
const ONE_LINE: [string, RegExp][] = [
  ['label', /^\(([^\s()][^()]*)\)=\s*$/],
  ['comment', /^(?:%|\+\+\+)/],
  ['attributes', /^\{((?:[.#][\w-]|[\w-]+=)[^{}]*)\}\s*$/],
  ['substitution', /^(\{\{[^{}]+\}\})\s*$/],
];
const MOST_FORMULA_LINES = 200;

function textAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

function indentAt(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** `markup` is what its first line starts with, after the marks of the lists and quotes that it lies in. */
function push(state: StateBlock, type: string, line: number, next: number, fields: Partial<Token>): true {
  Object.assign(state.push(type, '', 0), { map: [line, next], markup: textAt(state, line) }, fields);
  state.line = next;
  return true;
}

const oneLine: Rule = (state, line, _end, silent) => {
  const text = textAt(state, line);
  const [type, pattern] = ONE_LINE.find(([, one]) => one.test(text)) ?? [];
  if (!type || indentAt(state, line) > 3 || (silent && /^(?:attributes|substitution)$/.test(type)))
    return false;
  return silent || push(state, type, line, line + 1, { info: pattern?.exec(text)?.[1] ?? '' });
};

const colonFence: Rule = (state, line, end, silent) => {
  const [, colons, info = ''] = /^(:{3,})(.*)$/.exec(textAt(state, line)) ?? [];
  if (!colons || indentAt(state, line) > 3) return false;
  if (silent) return true;
  let last = line + 1;
  const closes = (text: string): boolean =>
    text.startsWith(colons) && /^:+\s*$/.test(text) && indentAt(state, last) < 4;
  const isOutside = (): boolean => last >= end || (!state.isEmpty(last) && indentAt(state, last) < 0);
  while (!isOutside() && !closes(textAt(state, last))) last += 1;
  const content = state.getLines(line + 1, last, state.sCount[line] ?? 0, true);
  return push(state, 'colon_fence', line, isOutside() ? last : last + 1, { info, content });
};

/** `$$ … $$ (label)`, or one of LaTeX's own environments. */
const formula: Rule = (state, line, end, silent) => {
  const [opening, name] = /^(?:\$\$|\\begin\{(\w+\*?)\})/.exec(textAt(state, line)) ?? [];
  if (!opening || indentAt(state, line) > 3) return false;
  const closing = name ? `\\end{${name}}` : '$$';
  for (let last = line; last < Math.min(end, line + MOST_FORMULA_LINES); last++) {
    const text = textAt(state, last);
    const at = text.indexOf(closing, last === line ? opening.length : 0);
    if (at < 0) continue;
    const after = /^\s*(?:\(([^()]+)\)\s*)?$/.exec(text.slice(at + closing.length));
    if (!after || silent) return after !== null;
    const whole = state.getLines(line, last + 1, state.blkIndent, false).trim();
    const content = name ? whole : whole.slice(2, whole.lastIndexOf('$$'));
    return push(state, 'formula', line, last + 1, { info: after[1] ?? '', content });
  }
  return false;
};

const fields: Rule = (state, line, end, silent) => {
  if (!(state.env as { hasFields?: boolean }).hasFields || !FIELD.test(textAt(state, line))) return false;
  if (silent) return true;
  let next = line + 1;
  for (let at = next; at < end; at++) {
    if (state.isEmpty(at)) continue;
    if (indentAt(state, at) < 0 || (indentAt(state, at) === 0 && !FIELD.test(textAt(state, at)))) break;
    next = at + 1;
  }
  return push(state, 'fields', line, next, {
    content: state.getLines(line, next, state.sCount[line] ?? 0, false),
  });
};

let parser: MarkdownIt | undefined;

function createParser(): MarkdownIt {
  const md = createMarkdownIt({ html: true }).use(definitionLists).use(footnotes);
  md.block.ruler.before('table', 'colon_fence', colonFence, INTERRUPTS);
  md.block.ruler.before('table', 'one_line', oneLine, INTERRUPTS);
  md.block.ruler.before('table', 'formula', formula, INTERRUPTS);
  md.block.ruler.before('table', 'fields', fields, { alt: ['paragraph'] });
  return md;
}

/** Where MyST's blocks lie in a text, by their lines. */
export function parseBlocks(text: string, hasFields: boolean): Token[] {
  const tokens: Token[] = [];
  parser ??= createParser();
  parser.block.parse(text, parser, { hasFields }, tokens);
  return tokens;
}
