import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';
import {
  type Box,
  calloutBox,
  CAPTION,
  defaultTitle,
  isCalloutName,
  openBox,
  PLAIN,
  TAB,
  TABS,
} from '../html/boxes';
import { MARKDOWN_LIMITS } from '../limits';
import { readFenceInfo } from './fence-info';
import {
  type BlockRule,
  indentOf,
  INTERRUPTS,
  matchLine,
  parseIndented,
  pushInline,
  pushMarkup,
} from './rules';

const FENCED = /^(:{3,}|\/{3,})(?: *(?:\{\.?(?:callout-)?)?([a-z][\w-]*)(?=$|[\s[{}])\}?(.*))?$/i;
const INDENTED = /^(!!!|\?\?\?\+?|===[!+]{0,2}) *(?:([\w-]+)(?=$|[ "]))?(.*)$/;
const QUOTED = /^\[!([\w-]+)(?:\|[^\]]*)?\]([+-]?)(.*)$/;

function pushTitle(state: StateBlock, box: Box, title: string): void {
  pushMarkup(state, box.open);
  pushInline(state, title);
  pushMarkup(state, box.afterTitle);
}

/** The title in `Title`, `[Title]`, `| Title` or `{title="Title"}`. */
function fencedTitle(rest: string): string {
  const text = rest.trim().replace(/^\|\s*/, '');
  const title =
    /^\[(.*)\] ?(?:\{[^{}]*\})?$/.exec(text) ?? /^(?:\{(?:[^{}]{0,200} )?)?title="([^"]*)"/.exec(text);
  return (title?.[1] ?? text.replace(/\{[^{}]*\}$/, '')).trim();
}

function fencedBox(name: string, rest: string): [Box, string] {
  const title = fencedTitle(rest);
  if (/^(?:code-group|code-tabs|tabs|tab-set)$/.test(name)) return [TABS, ''];
  if (name === 'tab' || name === 'tab-item') return [TAB, title || 'Tab'];
  if (name.endsWith('caption')) return [CAPTION, title];
  if (!isCalloutName(name) && !title) return [PLAIN, ''];
  const fold = rest.endsWith('{open}') ? 'open' : 'closed';
  return [calloutBox(name, name === 'details' ? fold : undefined), title || defaultTitle(name)];
}

interface OpenBox {
  marker: string;
  close: string;
}

/** The containers that are open at the line being parsed, innermost last. */
const openBoxes = new WeakMap<StateBlock, OpenBox[]>();

/** A longer marker also closes the containers that were left open inside its own. */
function closeBoxes(open: OpenBox[], marker: string): string {
  const own = open
    .slice(-MARKDOWN_LIMITS.nesting)
    .reverse()
    .findIndex((one) => one.marker.length >= marker.length);
  const count = own > 0 && open.at(-1 - own)?.marker === marker ? own + 1 : 1;
  return open.splice(-count).reduce((html, { close }) => close + html, '');
}

/**
 * `::: name` and `/// name`. Each marker line is read alone, and the sanitiser balances what they emit:
 * looking ahead for the closing line would be quadratic, and would trip on markers inside code.
 */
const fencedContainer: BlockRule = (state, line, _end, silent) => {
  const match = matchLine(state, line, ':/', FENCED);
  if (!match) return false;
  const [, marker = '', written, rest = ''] = match;
  const name = written?.toLowerCase();
  const open = openBoxes.get(state) ?? [];
  // Three slashes also start a documentation comment.
  const known = name ? /^(?:tab|.*caption)$/.test(name) || isCalloutName(name) : open.length > 0;
  if (marker.startsWith('/') && (!known || !/^(?:$| *\|)/.test(rest))) return false;
  if (silent) return true;

  openBoxes.set(state, open);
  state.line = line + 1;
  if (!name) {
    pushMarkup(state, closeBoxes(open, marker)).info = 'container';
  } else if (rest.endsWith(marker)) {
    const box = calloutBox(name);
    pushTitle(state, box, defaultTitle(name));
    pushInline(state, rest.slice(0, -marker.length).trim());
    pushMarkup(state, box.close);
  } else {
    const [box, title] = fencedBox(name, rest);
    const id = /\{(?:[^{}]* )?#([\w-]+)[^{}]*\}$/.exec(rest.slice(-200))?.[1];
    if (id) pushMarkup(state, `<a id="${id}"></a>`);
    pushTitle(state, box, title);
    pushMarkup(state, '').info = name.startsWith('code-') ? 'code-group' : 'container';
    open.push({ marker, close: box.close });
  }
  return true;
};

function pushIndentedBox(state: StateBlock, line: number, end: number, box: Box, title: string): void {
  pushTitle(state, box, title);
  state.line = line + 1;
  const first = state.skipEmptyLines(state.line);
  const own = indentOf(state, line);
  if (first < end && indentOf(state, first) > own) {
    state.level++;
    parseIndented(state, end, Math.min(indentOf(state, first), own + 4));
    state.level--;
  }
  pushMarkup(state, box.close);
}

/** MkDocs: `!!! note "Title"`, `??? note` and `=== "Tab"`, each with an indented body. */
const indentedContainer: BlockRule = (state, line, end, silent) => {
  const match = matchLine(state, line, '!?=', INDENTED);
  if (!match) return false;
  const [, marker = '', name, rest = ''] = match;
  const quoted = /^[\w -]*["'](.*)["']$/.exec(rest)?.[1];
  const isTab = marker.startsWith('=');
  if (isTab ? name || quoted === undefined : !name && !quoted) return false;
  if (silent) return true;

  if (isTab) {
    const last = state.tokens.at(-1);
    if (last?.info === 'tabs' && last.type === 'markup' && !marker.includes('!')) state.tokens.pop();
    else pushMarkup(state, openBox(TABS));
    pushIndentedBox(state, line, end, TAB, quoted ?? '');
    pushMarkup(state, TABS.close).info = 'tabs';
  } else {
    const kind = name ?? 'note';
    const fold = marker === '!!!' ? undefined : marker === '???' ? 'closed' : 'open';
    const title =
      quoted ?? (rest.replace(/^ (?:inline(?: end)?|annotate)$/, '').trim() || defaultTitle(kind));
    pushIndentedBox(state, line, end, calloutBox(kind, fold), title);
  }
  return true;
};

/** GitHub and Obsidian: a quote whose first line is `[!TIP]`, `[!tip]- Title` and so on. */
const quotedCallout: BlockRule = (state, line, end) => {
  const quote = state.tokens.at(-1);
  const match = quote?.type === 'blockquote_open' && matchLine(state, line, '[', QUOTED);
  if (!quote || !match) return false;
  const [, name = '', sign, title = ''] = match;
  if (title.startsWith('(')) return false;
  const box = calloutBox(name, sign === '+' ? 'open' : sign === '-' ? 'closed' : undefined);
  quote.content = box.close;
  pushTitle(state, box, title.trim() || defaultTitle(name));
  state.line = line + 1;
  // A line with no `>` would have continued the title's paragraph, so it begins the body.
  if (state.line < end && indentOf(state, state.line) < 0) state.sCount[state.line] = state.blkIndent;
  return true;
};

/** Replaces the quotes that became callouts, and makes a tab of each block of code in a code group. */
function finishContainers(state: StateCore): void {
  const quotes: Token[] = [];
  let inCodeGroup = false;
  for (const token of state.tokens) {
    if (token.type === 'blockquote_open') quotes.push(token);
    else if (token.type === 'blockquote_close') {
      const quote = quotes.pop();
      if (!quote?.content) continue;
      Object.assign(token, { type: 'markup', content: quote.content });
      Object.assign(quote, { type: 'markup', content: '' });
    } else if (token.type === 'markup' && token.info) inCodeGroup = token.info === 'code-group';
    else if (token.type === 'fence' && inCodeGroup) {
      const { title, language } = readFenceInfo(token.info);
      token.attrSet('tab', title || language || 'Code');
    }
  }
}

export function containers(md: MarkdownIt): void {
  md.block.ruler.before('table', 'fenced_container', fencedContainer, INTERRUPTS);
  md.block.ruler.before('table', 'indented_container', indentedContainer, INTERRUPTS);
  md.block.ruler.before('table', 'quoted_callout', quotedCallout);
  md.core.ruler.after('block', 'finish_containers', finishContainers);
}
