import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';
import type { InlineSyntax } from './rules';

const ITEM = String.raw`(?:[.#][^\s{}"=]+|[a-z][\w-]*=(?:"[^"{}\n]*"|'[^'{}\n]*'|[^\s{}"']+)|data-[\w-]+|download)`;
const LIST = String.raw`\{:? {0,4}(${ITEM}(?: {1,4}${ITEM}){0,20}) {0,4}\}`;
const AT_END = new RegExp(`(?<!\\\\)${LIST}$`);
const MDX_ID = /\{\/\* ?#([^\s{}*]+) ?\*\/\}$|\\\{#([^\s{}\\]+)\\?\}$/;
const KEPT = new Set(['id', 'title', 'width', 'height', 'align']);

function applyList(list: string, token: Token): void {
  for (const [, id, key = 'id', value = ''] of list.matchAll(
    /(?<!\S)(?:#(\S+)|([\w-]+)=("[^"]*"|'[^']*'|\S+))/g,
  )) {
    if (KEPT.has(key)) token.attrSet(key, id ?? value.replace(/^["']|["']$/g, ''));
  }
}

function ownerOf(state: StateInline): Token | undefined {
  const last = state.tokens.at(-1);
  return last?.type === 'link_close' ? state.tokens.findLast((token) => token.type === 'link_open') : last;
}

/** `{ .class #id width="300" }` straight after a link, image, code span, icon or emphasis. */
export const inlineAttributes: InlineSyntax = {
  firsts: '{',
  pattern: new RegExp(`(?<=[)\\]\`*_:])${LIST}`, 'y'),
  applies: (_match, state) => state.pending === '' && state.tokens.length > 0,
  emit(match, state) {
    const owner = ownerOf(state);
    if (owner) applyList(match[1] ?? '', owner);
  },
};

/** A list at the end of a heading, term or cell, or on a line of its own at the end of a paragraph. */
function blockAttributes({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const owner = tokens[index - 1];
    if (token.type !== 'inline' || !owner || !token.content.endsWith('}')) return;
    const isHeading = owner.type === 'heading_open';
    const match = AT_END.exec(token.content) ?? (isHeading ? MDX_ID.exec(token.content) : null);
    if (!match) return;
    const before = token.content.slice(0, match.index);
    const certain = /^\{(?::| *[.#][^\d.\s])|\b(?:id|class)=/.test(match[0]);
    const placed =
      before === '' ||
      before.endsWith('\n') ||
      (before.endsWith(' ') && (owner.tag !== 'p' || match[0][1] === ' '));
    if (isHeading ? /[)\]]$/.test(before) && !match[0].includes('#') : !certain || !placed) return;
    applyList(AT_END.test(match[0]) ? (match[1] ?? '') : `#${match[1] ?? match[2]}`, owner);
    token.content = before.trimEnd();
  });
}

export function attributeLists(md: MarkdownIt): void {
  md.core.ruler.before('inline', 'block_attributes', blockAttributes);
}
