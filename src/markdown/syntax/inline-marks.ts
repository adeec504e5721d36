import type { StateInline } from 'markdown-it';
import emoji from 'markdown-it-emoji/lib/data/full.mjs';
import { badge, defaultTitle, includeNotice } from '../html/boxes';
import { escapeHtml } from '../html/escape';
import { type InlineSyntax, pushMarkup } from './rules';
import { unescapeShortcodes } from './shortcodes';

const CRITIC_TAGS: Record<string, string> = { '--': 'del', '++': 'ins', '==': 'mark', '>>': 'small' };
/** The icons that carry meaning, as in a table of features. The others are decoration, and dropped. */
const ICON_SIGNS: [RegExp, string][] = [
  [/-check(?:-|$)/, '✓'],
  [/-(?:close|x|xmark)(?:-\d+)?$/, '✗'],
  [/-arrow-right/, '→'],
];

function markup(firsts: string, pattern: RegExp, html: (match: RegExpExecArray) => string): InlineSyntax {
  return { firsts, pattern, emit: (match, state) => void pushMarkup(state, html(match)) };
}

function text(firsts: string, pattern: RegExp, shown: (match: RegExpExecArray) => string): InlineSyntax {
  return { firsts, pattern, emit: (match, state) => void (state.pending += shown(match)) };
}

/** Unicode's names, which MkDocs has, put the person first: `man_raising_hand` is GitHub's `raising_hand_man`. */
function emojiNamed(name: string): string | undefined {
  const turned = ['$2_$1', '$2'].map((form) => name.replace(/^(man|woman|person)_(?:in_)?(.+)/, form));
  const known = [name, ...turned].find((one) => Object.hasOwn(emoji, one));
  return known === undefined ? undefined : emoji[known];
}

function element(tag: string, content = ''): string {
  return `<${tag}>${escapeHtml(content)}</${tag}>`;
}

function keys([, names = '']: RegExpExecArray): string {
  const labels = names.match(/"[^"]+"|[\w-]+/g) ?? [];
  return labels
    .map((key) => element('kbd', key.startsWith('"') ? key.slice(1, -1) : defaultTitle(key)))
    .join('+');
}

/** Material for MkDocs writes badges, and the names of settings in headings, as `<!-- md:kind value -->`. */
function materialBadge([, kind = '', written = '']: RegExpExecArray, state: StateInline): void {
  const value = written.trim().replace(/\]\[[^\]]*\]|[[\]`]/g, '');
  const isName = kind === 'setting' || kind === 'option';
  const name = `<code id="${escapeHtml(value)}">${escapeHtml(value.replace(/^\w+[.:]/, ''))}</code>`;
  const label =
    kind === 'flag' ? defaultTitle(value) : [defaultTitle(kind), value].filter(Boolean).join(': ');
  pushMarkup(state, isName ? name : badge(label));
}

export const INLINE_MARKS: InlineSyntax[] = [
  // Escapes join the text around them: a token for each would double the work on some generated pages.
  text('\\', /\\([!-/:-@[-`{-~])/y, (match) => match[1] ?? ''),
  // Comparisons, format strings and patterns that only look like marks.
  text('=', /(?<=[a-z\d])==(?=[a-z\d])|={3,}/iy, (match) => match[0]),
  text('^', /\^(?=\[[^\s[\]]*\])/y, () => '^'),
  text('%', /%%[A-Z\d_]+%%/y, (match) => match[0]),

  text('%', /(?<!\S)%%(?:(?!%%)[^])+%%/y, () => ''),
  text('{', /\{\/\*(?:(?!\{\/\*)[^])*?\*\/\}/y, () => ''),
  text('{', /\{\{[<%]\/\*(?:(?!\{\{)[^])*?\*\/[>%]\}\}/y, (match) => unescapeShortcodes(match[0])),
  text('{', /\{%-? (?:end)?raw -?%\}/y, () => ''),
  markup(
    ':',
    /:((?:material|octicons|fontawesome|simple|lucide)-[a-z\d-]+):/y,
    ([, name = '']) => ICON_SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? '',
  ),
  {
    ...text(':', /(?<![\w:/\\])(?::(?:[a-z\d_+-]|\\_)+:)+(?![\w:/])/y, (match) =>
      match[0].replaceAll('\\', '').replace(/:([^:]+):/g, (whole, name: string) => emojiNamed(name) ?? whole),
    ),
    applies: ([names]) =>
      emojiNamed(names.slice(1, names.indexOf(':', 1)).replaceAll('\\', '')) !== undefined,
  },
  // A text directive of remark's, which only the site's own code gives a meaning.
  text(
    ':',
    /(?<![\w:]):[a-z][\w-]{0,40}\[([^[\]\n]{1,200})\]\{(?:[.#]|[\w-]+=)[^{}\n]{1,300}\}/y,
    (match) => match[1] ?? '',
  ),
  markup('+', /(?<![\w+])\+\+((?:[\w-]+|"[^"\n+]+")(?:\+(?:[\w-]+|"[^"\n+]+")){0,8})\+\+(?![\w+])/y, keys),
  markup('^', /(?<!\^)\^\^([^\s^][^^\n]*)\^\^/y, (match) => element('ins', match[1])),
  markup('^', /(?<=\w)\^(\w{1,8})\^/y, (match) => element('sup', match[1])),
  markup('~', /(?<=[A-Za-z])~(\w{1,8})~(?!~)/y, (match) => element('sub', match[1])),
  markup('^', /(?<!\S)\^([a-z\d][a-z\d-]{3,})$/iy, (match) => `<a id="${match[1]?.toLowerCase()}"></a>`),
  markup(
    '{',
    /\{~~([^{}~]*)~>([^{}~]*)~~\}/y,
    (match) => element('del', match[1]) + element('ins', match[2]),
  ),
  markup('{', /\{(--|\+\+|==|>>)([^{}]*)(?:\1|<<)\}/y, (match) =>
    element(CRITIC_TAGS[match[1] ?? ''] ?? 'span', match[2]),
  ),
  markup('{', /\{\{#(?:include|rustdoc_include|playground) ([^{}\n]+)\}\}/y, (match) =>
    includeNotice(match[1] ?? ''),
  ),
  { firsts: '<', pattern: /<!-- md:([a-z]+) ((?:(?!<!--)[^\n]){0,200}?)-->/y, emit: materialBadge },
];
