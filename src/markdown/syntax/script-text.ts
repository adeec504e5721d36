import { matchAt } from './rules';

/**
 * JavaScript's strings and comments, in which brackets do not count. JSX puts prose among them, so a quote after a
 * letter is an apostrophe, and two slashes after a colon belong to an address.
 */
const OPAQUE =
  /\\[^]|(?<![\p{L}\d])(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|`(?:\\[^]|[^`\\])*`|\/\*(?:(?!\{\/\*)[^])*?\*\/|(?<![^\s{;,(])\/\/.*/uy;
const SIGNIFICANT = /[\\"'`/{}()[\]\n]/g;
const MAX_DEPTH = 32;

const IMPORT =
  /import\s+(?:type\s+)?(?:(?:[\w$]+\s*(?:,\s*)?)?(?:(?:\{[^{}]*\}|\*\s*as\s+[\w$]+)\s*)?from\s*)?["'][^"'\n]+["'](?: +(?:with|assert) +\{[^{}]*\})?[ \t]*(?:;[ \t]*)?(?:\/\/.*)?(?=\n|$|import )/y;
const EXPORT =
  /export (?:(?:const|let|var) [\w${[][^=\n]{0,200}=|default (?:function|class|[({]|[A-Z]\w*;?$)|(?:async )?function\*? ?[\w$]*\(|\{[\w$, ]*(?:\}|$)|\* from )/my;
const CODE_AT_MARGIN = /(?:const|let|var|return|function) |(?:if|for) ?\(|\/[/*]|use[A-Z]\w+\(/y;

/** Each bracket and line end from `start` on that is in no string or comment. */
function* signs(text: string, start: number): Generator<[sign: string, at: number]> {
  let at = start;
  for (let match; (match = matchAt(SIGNIFICANT, text, at));) {
    const opaque = matchAt(OPAQUE, text, match.index);
    at = match.index + (opaque?.[0].length ?? 1);
    if (!opaque) yield [match[0], match.index];
  }
}

/** Where the `{…}` that starts here ends, or -1. The bound on depth keeps a run of unclosed ones linear. */
export function expressionEnd(text: string, start: number): number {
  let depth = 0;
  for (const [sign, at] of signs(text, start)) {
    if (sign === '{' && ++depth > MAX_DEPTH) break;
    if (sign === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

/** Indentation says more than brackets do, since the prose in JSX need not balance them. */
function goesOn(text: string, lineEnd: number, depth: number): boolean {
  const gap = matchAt(/\s*/y, text, lineEnd)?.[0] ?? '';
  const next = lineEnd + gap.length;
  const isInner = !gap.endsWith('\n') || /[)\]}]/.test(text.charAt(next));
  if (gap.lastIndexOf('\n') > 0)
    return depth > 0 && (isInner || matchAt(CODE_AT_MARGIN, text, next) !== null);
  return depth > 0 || isInner || /(?:[=,+]|=>) ?$/.test(text.slice(lineEnd - 3, lineEnd));
}

/** Where MDX's `import` or `export` that starts here ends. -1 for a sentence that starts with either word. */
export function statementEnd(text: string, start: number): number {
  const imported = matchAt(IMPORT, text, start);
  if (imported) return start + imported[0].length;
  if (!matchAt(EXPORT, text, start)) return -1;
  let depth = 0;
  let resumes = start;
  for (const [sign, at] of signs(text, start)) {
    if ('{(['.includes(sign)) depth++;
    else if ('})]'.includes(sign)) depth--;
    else if (sign === '\n' && at >= resumes) {
      if (!goesOn(text, at, depth)) return at;
      resumes = matchAt(/\S/g, text, at)?.index ?? text.length;
    }
  }
  return text.length;
}
