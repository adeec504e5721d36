import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it';

export type BlockRule = (state: StateBlock, line: number, end: number, silent: boolean) => boolean;

/** The blocks that a rule may end without a blank line before it. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

/** The rule that has this name now, for one that takes its place to call. */
export function blockRule({ block: { ruler } }: MarkdownIt, name: string): BlockRule {
  const all = ruler.getRules('');
  ruler.disable(name);
  const rule = all.find((one) => !ruler.getRules('').includes(one)) as BlockRule;
  ruler.enable(name);
  return rule;
}

export function lineStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();
}

/** The line that an offset lies on, looking from the line `from`. */
export function lineOf(state: StateBlock, from: number, offset: number): number {
  let line = from;
  while ((state.eMarks[line] ?? Infinity) < offset) line++;
  return line;
}

export function indentOf(state: StateBlock, line: number): number {
  return state.sCount[line] ?? 0;
}

export function isIndentedCode(state: StateBlock, line: number): boolean {
  return indentOf(state, line) - state.blkIndent >= 4;
}

/** Matches a line that is not indented code. Most lines are turned away by their first character. */
export function matchLine(
  state: StateBlock,
  line: number,
  firsts: string,
  pattern: RegExp,
): RegExpExecArray | null {
  if (!firsts.includes(state.src.charAt(lineStart(state, line))) || isIndentedCode(state, line)) return null;
  return pattern.exec(lineText(state, line));
}

/** Parses the lines from `state.line` on that are indented by `indent` or more. */
export function parseIndented(state: StateBlock, end: number, indent: number): void {
  const { blkIndent, listIndent } = state;
  state.blkIndent = indent;
  state.listIndent = -1;
  state.md.block.tokenize(state, state.line, end);
  state.blkIndent = blkIndent;
  state.listIndent = listIndent;
}

/** Adds HTML of our own. It is sanitised with the rest, but not searched for components. */
export function pushMarkup(state: StateBlock | StateInline, html: string): Token {
  const token = state.push('markup', '', 0);
  token.content = html;
  return token;
}

export function pushInline(state: StateBlock, content: string): void {
  const token = state.push('inline', '', 0);
  token.content = content;
  token.children = [];
}

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

export interface InlineSyntax {
  /** The characters it can start with. */
  firsts: string;
  /** Sticky, and unable to run past its own next opening, so that a paragraph is read in linear time. */
  pattern: RegExp;
  applies?: (match: RegExpExecArray, state: StateInline) => boolean;
  emit: (match: RegExpExecArray, state: StateInline) => void;
}

/** Adds inline syntaxes as one rule, which costs ordinary text a single look-up. */
export function addInlineSyntaxes(md: MarkdownIt, syntaxes: InlineSyntax[]): void {
  const byFirst = new Map<string, InlineSyntax[]>();
  for (const syntax of syntaxes) {
    for (const first of syntax.firsts) byFirst.set(first, [...(byFirst.get(first) ?? []), syntax]);
  }
  md.inline.ruler.after('text', 'dialects', (state, silent) => {
    for (const { pattern, applies, emit } of byFirst.get(state.src.charAt(state.pos)) ?? []) {
      const match = matchAt(pattern, state.src, state.pos);
      if (!match || state.pos + match[0].length > state.posMax || applies?.(match, state) === false) continue;
      if (!silent) emit(match, state);
      state.pos += match[0].length;
      return true;
    }
    return false;
  });
}

/** Calls `visit` on each block token, and on the inline tokens inside it. */
export function eachToken(tokens: Token[], visit: (token: Token) => void): void {
  for (const token of tokens) {
    visit(token);
    if (token.type === 'inline') token.children?.forEach(visit);
  }
}
