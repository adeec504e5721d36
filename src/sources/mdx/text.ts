import { type MdxPart, scanMdx } from '../../markdown';
import { evaluate } from '../settings/script/expressions';
import type { Scope } from '../settings/script/scope';
import { UNKNOWN } from '../settings/script/unknown';
import { placeholder } from '../writing';
import { parseExpression } from './jsx';
import { type Props, shown, textOf } from './markup';
import { type Change, changeTag } from './tags';

export interface TextContext {
  scope: Scope;
  /** Those that are filled in inside code too. */
  variables: Props;
  gaps: Set<string>;
  /** Throws once the page has grown too large. */
  spend: (length: number) => void;
}

const LINE_START = /(?:^|\n)([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)([^\n]*)$/;

function changeExpression(source: string, { scope, gaps }: TextContext): Change | undefined {
  const code = source.slice(1, -1).trim();
  const isScript = /^["'`<[(]|=>|<\/|\/>/.test(code);
  // Anything else in braces is a comment, a heading's id, a part of a formula, or prose.
  const first = /^!?([a-z_$][\w$]*)/i.exec(code)?.[1];
  if (
    code.startsWith('/*') ||
    (!isScript && (first === undefined || scope.get(first) === UNKNOWN) && !/^new |\(\)/.test(code))
  )
    return undefined;
  const node = parseExpression(code);
  if (!node) return undefined;
  const text = shown(evaluate(node, scope));
  if (text !== undefined) return { text };
  const name = /^[\w$.]+/.exec(code)?.[0] ?? 'an expression';
  gaps.add(`{${name}}`);
  return { text: placeholder(`Made by the site from ${name}`) };
}

/** Lays new text out as the place where it stands needs it: indented in a list, on one line in a sentence or a table. */
function fitted(text: string, source: string, start: number, end: number): string {
  if (!text.includes('\n')) return text;
  const [, margin = '', before = ''] = LINE_START.exec(source.slice(Math.max(0, start - 500), start)) ?? [];
  const isAlone = before === '' && /^[ \t]*(?:\n|$)/.test(source.slice(end, end + 100));
  const inner = text.trim();
  const isPhrase = !/\n\s*\n|^\s*(?:```|~~~|[-*#>|]+ |\d+\. |<\/?[a-zA-Z][^>]*>$)/m.test(inner);
  if (!isAlone && (isPhrase || `${margin}${before}`.trimStart().startsWith('|')))
    return inner.replace(/\s+/g, ' ');
  const indent = margin.replace(/[^\s>]/g, ' ');
  const follows =
    before !== '' ||
    (!/[-*+.)]/.test(margin) &&
      !/\n[ \t>]*\n[ \t>]*$/.test(`\n\n${source.slice(Math.max(0, start - 200), start)}`));
  const precedes = !/^[ \t]*(?:$|\n[ \t>]*(?:\n|$))/.test(source.slice(end, end + 200));
  const lines = `${follows ? (before ? '\n\n' : '\n') : ''}${inner}${precedes ? (isAlone ? '\n' : '\n\n') : ''}`;
  return lines.replaceAll('\n', `\n${indent}`);
}

function withoutIndent(text: string): string {
  const indent = /^[ \t]*\n\s*?([ \t]*)(?=\S)/.exec(text.slice(0, 500))?.[1];
  return indent ? text.replaceAll(`\n${indent}`, '\n') : text;
}

/** A text of MDX without its statements, and with all that they and its expressions give in its place. */
export function expandText(source: string, context: TextContext): string {
  const parts = scanMdx(source);
  const { scope, variables, gaps, spend } = context;

  function change(part: MdxPart, index: number): Change | undefined {
    const written = source.slice(part.start, part.end);
    if (part.kind === 'statement') return { text: '' };
    if (part.kind === 'expression') return changeExpression(written, context);
    if (part.kind !== 'tag') return undefined;
    const children = (): string => {
      spend((part.closer?.start ?? part.end) - part.end);
      return scope.budget.nested(
        () => withoutIndent(expand(index + 1, part.end, part.closer?.start ?? part.end)),
        '',
      );
    };
    return changeTag(part, { source, scope, gaps, children });
  }

  function expand(first: number, from: number, to: number): string {
    let [result, at] = ['', from];
    const copy = (end: number): void => {
      result += source.slice(at, end).replace(/(?<!\\)<\/?>/g, '');
    };
    for (let index = first, part; (part = parts[index]) && part.end <= to; index++) {
      if (part.start < at) continue;
      copy(part.start);
      const made = change(part, index);
      const keeps = !made && part.kind === 'tag' && /^(?:script|style|svg)$/.test(part.tag.name);
      at = Math.min(to, ((made?.isWhole ?? keeps) && part.kind === 'tag' && part.closer?.end) || part.end);
      const written = source.slice(part.start, at);
      const isCode = part.kind === 'fence' || part.kind === 'code';
      const text = made
        ? fitted(made.text, source, part.start, at)
        : isCode
          ? written.replace(/\{(\w+)\}/g, (whole, name: string) => textOf(variables[name]) ?? whole)
          : written;
      spend(Math.max(0, text.length - written.length));
      result += text;
      if (part.kind === 'statement')
        at += /^\n{1,2}/.exec(source.slice(at, Math.min(to, at + 2)))?.[0].length ?? 0;
    }
    copy(to);
    return result;
  }

  return expand(0, 0, source.length);
}
