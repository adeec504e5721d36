import type { Env, MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';
import { applyAttributes, type Attributes, DEFINITION, LIST, namedList, readAttributes } from './attributes';
import { applyClasses, type Block } from './block-classes';
import { type BlockRule, type InlineSyntax, INTERRUPTS, lineStart, matchAt, matchLine } from './rules';

const AT_END = new RegExp(`(?<!\\\\)${LIST}$`);
const ANY_LIST = new RegExp(`${LIST}|\\{: *([a-z][\\w-]*)? *\\}`, 'g');
const MDX_ID = /\{\/\* ?#([^\s{}*]+) ?\*\/\}$|\\\{#([^\s{}\\]+)\\?\}$|<!-- ?#([\w-]+) ?-->$/;
/** Tells a list from prose about JSON, shells and templates. */
const CERTAIN = /^\{(?::| *[.#][^\d.\s])|\b(?:id|class)=/;
/** Wiki.js joins a list to the text before it; `{.items}` there is more likely a JSONPath. */
const STYLE_CLASS = /^\{\.(?:[a-z]+-[a-z\d-]+|caption|dense)[ }]/;

function ownerOf(state: StateInline): Token | undefined {
  const last = state.tokens.at(-1);
  return last?.type === 'link_close' ? state.tokens.findLast((token) => token.type === 'link_open') : last;
}

/** A list straight after a link, image, code span, icon or emphasis. kramdown's own can stand anywhere. */
export const inlineAttributes: InlineSyntax[] = [
  {
    firsts: '{',
    pattern: new RegExp(`(?:(?<=[)\\]\`*_:}])|(?=\\{:))${LIST}`, 'y'),
    applies: ([list], state) => list[1] === ':' || (state.pending === '' && state.tokens.length > 0),
    emit(match, state) {
      const owner = state.pending === '' && ownerOf(state);
      if (owner) applyAttributes(readAttributes(match[1] ?? ''), owner);
    },
  },
  {
    firsts: '{',
    pattern: /\{: *([a-z][\w-]*) *\}/y,
    applies: ([, name = ''], { env }) => namedList(name, env) !== undefined,
    emit: () => undefined,
  },
];

/** What a line holds, if that is nothing but lists. */
function listsOfLine(line: string, env: Env): string | undefined {
  const lists: string[] = [];
  const rest = line.replace(ANY_LIST, (whole, list: string | undefined, name: string | undefined) => {
    const own = name === 'toc' || name === 'footnotes' ? `.{${name}}` : undefined;
    const meant = name ? (own ?? namedList(name, env)) : (list ?? '');
    if (meant === undefined || !CERTAIN.test(whole)) return whole;
    lists.push(meant);
    return '';
  });
  return rest.trim() === '' ? lists.join(' ') : undefined;
}

/** A list on a line of its own belongs to the block that it touches: the one above it, or else the one below. */
const attributeLine: BlockRule = (state, line, _end, silent) => {
  const text = matchLine(state, line, '{', /^.{2,1000}\}$/)?.[0];
  if (!text) return false;
  const isDefinition = matchAt(DEFINITION, text, 0) !== null;
  DEFINITION.lastIndex = 0;
  const lists = isDefinition ? '' : listsOfLine(text, state.env);
  if (lists === undefined || silent) return lists !== undefined;
  const token = state.push('attribute_line', '', 0);
  token.hidden = true;
  token.content = lists;
  token.info = line > 0 && lineStart(state, line - 1) < (state.eMarks[line - 1] ?? 0) ? 'touches' : '';
  state.line = line + 1;
  return true;
};

/** Takes the list from the end of a heading, term, cell or paragraph. */
function takeTrailingList(inline: Token, owner: Token): Attributes | undefined {
  const isHeading = owner.type === 'heading_open';
  if (!inline.content.endsWith('}') && !(isHeading && inline.content.endsWith('-->'))) return undefined;
  const list = AT_END.exec(inline.content);
  const match = list ?? (isHeading ? MDX_ID.exec(inline.content) : null);
  if (!match) return undefined;
  const before = inline.content.slice(0, match.index);
  const followsMark = /[)\]]$/.test(before);
  const placed =
    before === '' ||
    before.endsWith('\n') ||
    (before.endsWith(' ') && (owner.tag !== 'p' || /[ :]/.test(match[0].charAt(1)))) ||
    (STYLE_CLASS.test(match[0]) && (!followsMark || match[0].includes('.is-')));
  if (isHeading ? followsMark && !match[0].includes('#') : !CERTAIN.test(match[0]) || !placed)
    return undefined;
  inline.content = before.trimEnd();
  return readAttributes(list ? (list[1] ?? '') : `#${match.slice(1).find(Boolean)}`);
}

function blockAttributes(state: StateCore): void {
  if (!state.src.includes('{') && !state.src.includes('<!--')) return;
  const { tokens } = state;
  const open: Block[] = [];
  const classed: [Block, string[]][] = [];
  let ended: Block | undefined;
  let waiting: Attributes[] = [];
  const give = (attributes: Attributes, block: Block | undefined): void => {
    const token = block && tokens[block.start];
    if (!block || !token) return;
    applyAttributes(attributes, token);
    classed.push([block, attributes.classes]);
  };
  const giveLine = (attributes: Attributes, block: Block): void => {
    const [id, inline] = [attributes.values.get('id'), tokens[block.start + 1]];
    // The id from a heading's words stays its first, since links to it are about.
    if (id && inline && tokens[block.start]?.type === 'heading_open') {
      attributes.values.delete('id');
      inline.content += `<a id="${state.md.utils.escapeHtml(id)}"></a>`;
    }
    give(attributes, block);
  };

  tokens.forEach((token, index) => {
    if (token.type === 'attribute_line') {
      const attributes = readAttributes(token.content);
      // Wiki.js' classes also count from a quote's last line, after an empty one.
      const isLast = tokens[index + 1]?.type === 'blockquote_close';
      if (ended && token.info) giveLine(attributes, ended);
      else if (isLast) give(attributes, open.at(-1));
      else waiting.push(attributes);
    } else if (token.nesting < 0) {
      ended = Object.assign(open.pop() ?? { start: index }, { end: index });
    } else if (token.type === 'inline') {
      const owner = tokens[index - 1];
      const attributes = owner && takeTrailingList(token, owner);
      if (attributes && owner.nesting > 0) give(attributes, open.at(-1));
    } else {
      const block = { start: index, end: index, parent: open.at(-1) };
      for (const attributes of waiting) giveLine(attributes, block);
      waiting = [];
      ended = token.nesting > 0 || token.info === 'tags' || token.type === 'markup' ? undefined : block;
      if (token.nesting > 0) open.push(block);
    }
  });
  if (classed.length > 0) state.tokens = applyClasses(state, classed);
}

export function attributeLists(md: MarkdownIt): void {
  md.block.ruler.before('table', 'attribute_line', attributeLine, INTERRUPTS);
  md.core.ruler.before('inline', 'block_attributes', blockAttributes);
}
