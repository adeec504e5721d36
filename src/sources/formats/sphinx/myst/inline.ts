import { placeholder } from '../../../writing';
import { fileAddress } from '../links';
import type { Scope } from '../page';
import { nameKey, sphinxId } from '../places';
import { writeRole } from '../roles';
import { destination, oneLine } from '../writing/text';
import { writeLink } from './links';

const MARK =
  /\\[^]|(?:\{(?<role>[a-z][\w:+.-]{0,80})\})?(?<ticks>`+)|\$(?=\S)[^$\n`]{1,500}(?<=\S)\$(?!\d)|\{\{(?<key>[^{}]{1,200})\}\}|<(?<auto>[a-z][a-z\d+.-]{1,30}:[^\s<>]{1,2000})>|!?\[|\]/gi;
const TARGET =
  /\(\s{0,20}(?:<([^<>\n]{0,2000})>|((?:[^\s()\\]|\\.|\([^\s()]{0,200}\)){0,2000}))(\s{1,20}(?:"[^"]{0,500}"|'[^']{0,500}'))?\s{0,20}\)/y;
const ATTRIBUTES = /\{((?:[.#][\w-]|[\w-]{1,40}=)[^{}]{0,500})\}/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function idIn(attributes: string): string | undefined {
  return /(?:^|\s)#([^\s]+)/.exec(attributes)?.[1];
}

/** The value of `{{ name }}`. Of Jinja, only names and quoted texts joined by `+` or `~` are read; filters are passed over. */
export function substitute(
  expression: string,
  { page }: Scope,
  write: (value: string) => string,
): string | undefined {
  const parts = (expression.split('|', 1)[0] ?? '').split(/ [+~] /).map((part) => {
    const name = part.trim().replace(/^env\.config\./, '');
    return (
      /^(["'])(.*)\1$/.exec(name)?.[2] ?? page.substitutions.get(name.replace(/\[["']?(\w+)["']?\]/g, '.$1'))
    );
  });
  const value = parts.includes(undefined) ? undefined : parts.join('');
  // Only a build knows the rest of Sphinx's environment.
  if (value === undefined && /^\s*env\./.test(expression))
    return placeholder(expression.trim().replace(/^env\.(?:config\.)?/, ''));
  return value === undefined ? undefined : page.expand(`{{${expression}}}`, value.length, () => write(value));
}

/** Within a line, a directive keeps what it holds and loses its box. */
function inlineValue(value: string, scope: Scope): string {
  const isDirective = /^(?:```|:::)/.test(value);
  return oneLine(
    isDirective ? scope.blocks(value.split('\n')).replace(/^:{3,}\w*/gm, '') : scope.inline(value),
  ).trim();
}

/** Where each run of backticks starts, by its length, last first. */
function tickRuns(text: string): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of [...text.matchAll(/`+/g)].reverse())
    if (!runs.get(run.length)?.push(index)) runs.set(run.length, [index]);
  return runs;
}

/** Rewrites MyST's own marks in a paragraph. All other Markdown stays as it is. */
export function writeInline(text: string, scope: Scope): string {
  const { page } = scope;
  const runs = tickRuns(text);
  const pieces: string[] = [];
  const brackets: number[] = [];
  let at = 0;

  /** Reads the attributes that stand here, and gives them with the anchor that they ask for. */
  const attributes = (): { list: string; mark: string } | undefined => {
    const [whole, list = ''] = matchAt(ATTRIBUTES, text, at) ?? [];
    const id = idIn(list);
    at += whole?.length ?? 0;
    return whole
      ? { list, mark: id ? page.places.add([`label:${nameKey(id)}`], sphinxId(id)) : '' }
      : undefined;
  };

  const codeOrRole = (whole: string, ticks: string, role?: string): string => {
    const starts = runs.get(ticks.length) ?? [];
    while ((starts.at(-1) ?? Infinity) < at) starts.pop();
    // An author may forget the last backtick of a reference that ends its paragraph.
    const end = starts.at(-1) ?? (role && text.endsWith('>') ? text.length : undefined);
    if (end === undefined) return whole;
    const content = text.slice(at, end);
    at = end + ticks.length;
    if (role) return writeRole(role, content.trim(), page);
    const isBeforeRole = text[at] === '{' && text[text.indexOf('}', at) + 1] === '`';
    return ((isBeforeRole ? undefined : attributes())?.mark ?? '') + whole + content + ticks;
  };

  const closeBracket = (): string => {
    const start = brackets.pop();
    const target = start === undefined ? null : matchAt(TARGET, text, at);
    if (start === undefined || (!target && !matchAt(ATTRIBUTES, text, at))) return ']';
    at += target?.[0].length ?? 0;
    const [opening, ...inner] = pieces.splice(start);
    const [label, { list = '', mark = '' } = {}] = [inner.join(''), attributes()];
    if (!target) return `${opening === '![' ? '!' : ''}${mark}${label}`;
    const written = (target[1] ?? target[2] ?? '').replace(/\\([^\w\s])/g, '$1');
    if (opening === '[')
      return (
        mark +
        ((/\.external\b/.test(list) ? undefined : writeLink(label, written, page)) ??
          `[${label}]${target[0]}`)
      );
    const sizes = Array.from(
      list.matchAll(/\b(w|h)(?:idth|eight)?="?(\d+%?)/g),
      ([, side, size]) => `${side === 'w' ? 'width' : 'height'}="${size}"`,
    );
    return `${mark}![${label}](${destination(fileAddress(page, written))}${target[3] ?? ''})${sizes.length > 0 ? `{ ${sizes.join(' ')} }` : ''}`;
  };

  for (let match = matchAt(MARK, text, at); match; match = matchAt(MARK, text, at)) {
    const { 0: whole, groups: { role, ticks, key, auto } = {} } = match;
    pieces.push(text.slice(at, match.index));
    at = match.index + whole.length;
    if (whole === '[' || whole === '![') brackets.push(pieces.length);
    let piece: string | undefined;
    if (ticks) piece = codeOrRole(whole, ticks, role);
    else if (key) piece = substitute(key, scope, (value) => inlineValue(value, scope));
    else if (auto && !/^(?:https?|ftp|mailto):/i.test(auto)) piece = writeLink('', auto, page);
    else if (whole === ']') piece = closeBracket();
    pieces.push(piece ?? whole);
  }
  return pieces.join('') + text.slice(at);
}
