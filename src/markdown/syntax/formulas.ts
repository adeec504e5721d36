import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { isFormula, isSurelyFormula } from '../formulas/is-formula';
import { pageFact } from './page-facts';
import { type BlockRule, type InlineSyntax, INTERRUPTS, lineText, matchLine } from './rules';

/** The parser leaves a formula as code of one of these classes, to be drawn once the page has its ids. */
export const FORMULA_CLASSES = { inline: 'language-math-inline', display: 'language-math-display' };

const BRACKETED = /(?<!\\)(\\{1,2})\(((?:(?!\\[()])[^\n]){1,1000}?)\1\)/g;
const OPENING = /^(?:\$\$(?!\$)|\\{1,2}\[|\\begin\{((?:equation|align|alignat|gather|multline)\*?)\})/;
/** MyST and Quarto put a label after the closing mark. */
const LABEL = /^\s*(?:\([\w:.-]+\)|\{#[\w:.-]+\})?$/;
const MOST_LINES = 200;

function formula(
  firsts: string,
  pattern: RegExp,
  accepts: (tex: string, state: StateInline) => boolean,
): InlineSyntax {
  return {
    firsts,
    pattern,
    applies: (match, state) => accepts(match.groups?.tex ?? '', state),
    emit({ 0: written, index }, state) {
      const alone = [state.src[index - 1], state.src[index + written.length]].every(
        (neighbour = '\n') => neighbour === '\n',
      );
      const isDisplay = /^\\+\[/.test(written) || (alone && written.startsWith('$$'));
      const token = state.push('code_inline', 'code', 0);
      token.attrSet('class', FORMULA_CLASSES[isDisplay ? 'display' : 'inline']);
      token.content = written;
    },
  };
}

/** Some generators escape every sign, even a full stop. */
function escapesAll(source: string): boolean {
  return /[a-z]\\\.(?: |$)/m.test(source);
}

function bracketsFormulas(source: string): boolean {
  return Array.from(source.matchAll(BRACKETED)).some(
    ([, , tex = '']) => /\\[a-z]|[_^]\{/i.test(tex) && isSurelyFormula(tex.trim()),
  );
}

/** `\(x\)` is a formula only in a page that surely writes others that way. */
function isBracketed(tex: string, { env }: StateInline): boolean {
  if (pageFact(env, escapesAll)) return false;
  if (isSurelyFormula(tex.trim())) return true;
  return !/[a-z]{4}|\\/i.test(tex) && pageFact(env, bracketsFormulas) && isFormula(tex.trim());
}

function isBetweenDollars(tex: string, { env }: StateInline): boolean {
  if (!/\\[a-z]|[_^]\{/i.test(tex) && pageFact(env, escapesAll)) return false;
  if (!/^\s|\s$/.test(tex)) return isFormula(tex);
  return /^ .* $/s.test(tex) && isSurelyFormula(tex.trim());
}

export const INLINE_FORMULAS: InlineSyntax[] = [
  formula('$', /\$`(?<tex>[^`]+)`\$/y, () => true),
  formula('$', /(?<!\$)\$\$(?<tex>(?:[^$\\`]|\\[^]){1,5000})\$\$(?!\$)/y, (tex) =>
    /^[\w\s]+$/.test(tex) ? /^(?:\w+|\s*\w\s*)$/.test(tex) : /\\[a-z]/i.test(tex) || isFormula(tex.trim()),
  ),
  formula(
    '$',
    /(?<![\w$])\$(?<tex>(?:[^$\\`]|\\[^]){1,2000})\$(?:(?![\w${]|\\[{(])|(?=(?:th|st|nd|s)\b))/y,
    isBetweenDollars,
  ),
  formula('\\', /(?<![\w\\])(\\{1,2})\((?<tex>(?:(?!\\[()])[^`]){1,1000}?)\1\)/y, isBracketed),
  formula(
    '\\',
    /(?<![\w\\])(\\{1,2})\[(?<tex>(?:(?!\\[[\]])[^`]){1,1000}?)\1\]/y,
    (tex, { env }) => !pageFact(env, escapesAll) && isSurelyFormula(tex.trim()),
  ),
];

function closingLine(state: StateBlock, line: number, end: number, opening: string, closing: string): number {
  // Only a mark on a line of its own is sure enough to reach across blank lines.
  const spansBlanks = lineText(state, line) === opening && opening === '$$';
  for (let at = line; at < Math.min(end, line + MOST_LINES); at++) {
    const text = lineText(state, at).slice(at === line ? opening.length : 0);
    const found = text.indexOf(closing);
    if (found >= 0) return LABEL.test(text.slice(found + closing.length)) ? at : -1;
    if (at > line && (text ? text.startsWith(opening) || /^(?:```|#+ )/.test(text) : !spansBlanks)) break;
  }
  return -1;
}

/** A formula on lines of its own, where `-`, `=` or `#` at the start of a line is not Markdown. */
const formulaBlock: BlockRule = (state, line, end, silent) => {
  const [opening, environment] = matchLine(state, line, '$\\', OPENING) ?? [];
  if (!opening) return false;
  const closing = environment ? `\\end{${environment}}` : opening.replace('[', ']');
  const last = closingLine(state, line, end, opening, closing);
  if (last < 0) return false;
  const whole = Array.from({ length: last + 1 - line }, (_, at) => lineText(state, line + at)).join('\n');
  const inner = whole.slice(opening.length, whole.lastIndexOf(closing));
  const isSetApart = inner.startsWith('\n') && (opening === '$$' || /[=^_]/.test(inner));
  const isSure =
    opening === '$$' ? /[\\=^]/.test(inner) || isFormula(inner.trim()) : isSurelyFormula(inner.trim());
  if (!inner.trim() || !(environment || isSure || (isSetApart && (opening === '$$' || !/["']:/.test(inner)))))
    return false;
  if (silent) return true;

  const token = state.push('fence', 'code', 0);
  token.info = 'math';
  token.content = `${environment ? opening + inner + closing : inner.trim()}\n`;
  token.map = [line, (state.line = last + 1)];
  return true;
};

export function formulas(md: MarkdownIt): void {
  md.block.ruler.before('table', 'formula_block', formulaBlock, INTERRUPTS);
}
