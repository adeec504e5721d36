import type { MarkdownIt, Token } from 'markdown-it';
import { splitBareTitle } from '../syntax/bare-title';
import { readFenceInfo } from '../syntax/fence-info';
import { eachToken } from '../syntax/rules';
import { isComponent, type Piece, splitTags } from '../syntax/tags';
import type { Tag } from '../syntax/tag';
import { ALLOWED_TAGS } from './allow-list';
import { badge, defaultTitle } from './boxes';
import type { Rendering, Use } from './component';
import { componentUses } from './component-use';
import { isKnownComponent, renderComponent, themeClass } from './components';
import { escapeHtml } from './escape';

type SourceTag = Exclude<Piece, string>;

const VOID_TAGS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));

const CODE_GROUP = /^(?:CodeGroup|RequestExample|ResponseExample)$/;

function pairKey(tag: Tag): string {
  return `${tag.shortcode}:${tag.name.toLowerCase()}`;
}

/** Each opening tag that is closed, with the tag that closes it. */
function pairTags(pieces: Piece[]): Map<Tag, Tag> {
  const open = new Map<string, Tag[]>();
  const pairs = new Map<Tag, Tag>();
  for (const tag of pieces) {
    if (typeof tag === 'string' || tag.selfClosing) continue;
    const stack = open.get(pairKey(tag)) ?? [];
    open.set(pairKey(tag), stack);
    const opener = tag.closing ? stack.pop() : void stack.push(tag);
    if (opener) pairs.set(opener, tag);
  }
  return pairs;
}

/** Writes the tag again in plain HTML, so that the sanitiser ends it where we did. */
function plainTag(tag: Tag): string {
  let html = `<${tag.name}${themeClass(tag.attributes.get('classname') ?? tag.attributes.get('class') ?? '')}`;
  for (const [name, value] of tag.attributes) html += ` ${name}="${value.replaceAll('"', '&quot;')}"`;
  const emptied = tag.selfClosing && !VOID_TAGS.has(tag.name.toLowerCase());
  return `${html}>${emptied ? `</${tag.name}>` : ''}`;
}

function hasSummary({ attributes }: Tag): boolean {
  return attributes.has('summary') || attributes.has('title');
}

function makeTab(fence: Token): void {
  const { title, language } = readFenceInfo(fence.info);
  fence.attrSet('tab', title || splitBareTitle(fence.info).title || language || 'Code');
}

function renderOpening(
  tag: SourceTag,
  paired: boolean,
  decode: (value: string) => string,
  use: () => Use,
): Rendering {
  const name = tag.name.toLowerCase();
  const complete = paired || tag.selfClosing;
  const isHtml = ALLOWED_TAGS.has(name) || VOID_TAGS.has(name);
  // `List<String>` and `<your-bucket>` are prose, and an unclosed `<textarea>` would swallow the page.
  if (!tag.shortcode && !complete && (!isHtml || (isComponent(tag) && tag.attributes.size === 0))) {
    return [escapeHtml(tag.source)];
  }
  // Docusaurus' `<Details>` is HTML's own unless it states its summary.
  const isOwn =
    ALLOWED_TAGS.has(name) && (!isKnownComponent(name) || (name === 'details' && !hasSummary(tag)));
  if (tag.shortcode || (isComponent(tag) && !isOwn)) {
    const [open, close = ''] = renderComponent(tag, paired, decode, use());
    return paired ? [open, close] : [open + close];
  }
  const source = decode(tag.attributes.get('src') ?? '');
  if (name === 'iframe' && source) {
    return [
      `<a href="${escapeHtml(source)}">${escapeHtml(decode(tag.attributes.get('title') ?? '') || source)}</a>`,
      '',
    ];
  }
  // Vue's sites switch between two texts by this class. Both are shown here, so each is labelled.
  const variant = /^([a-z]+)-api$/.exec(tag.attributes.get('class') ?? '')?.[1];
  if (variant && paired && /^(?:div|span|p)$/.test(name)) {
    const opening = name === 'div' ? '<div class="variant">' : `<${name}>`;
    return [`${opening}${badge(`${defaultTitle(variant)} API`)} `, `</${name}>`];
  }
  const label = tag.attributes.get('data-text');
  return [(label && tag.selfClosing ? badge(decode(label)) : '') || plainTag(tag), `</${name}>`];
}

/** Turns the page's raw HTML, components and shortcodes into well-formed HTML for the sanitiser. */
export function normalizeRawHtml(tokens: Token[], md: MarkdownIt): void {
  const split = new Map<Token, Piece[]>();
  eachToken(tokens, (token) => {
    if (token.type === 'html_block' || token.type === 'html_inline')
      split.set(token, splitTags(token.content));
    else if (token.type === 'fence') split.set(token, []);
  });
  const pairs = pairTags([...split.values()].flat());
  const closings = new Map<Tag, string>();
  const decode = (value: string): string => decodeEntities(value, md);
  const useOf = componentUses(tokens, md);
  /** The components that are open, innermost last. */
  const around: Tag[] = [];

  function render(piece: Piece, isBlock: boolean): string {
    if (typeof piece === 'string') return piece.replaceAll('<', '&lt;');
    if (piece.closing) {
      if (closings.has(piece) && isComponent(piece)) around.pop();
      const stray = !piece.shortcode && ALLOWED_TAGS.has(piece.name.toLowerCase());
      return closings.get(piece) ?? (stray ? `</${piece.name}>` : '');
    }
    const closer = pairs.get(piece);
    const [open, close = ''] = renderOpening(piece, Boolean(closer), decode, () =>
      useOf(piece, isBlock, around.at(-1)),
    );
    if (closer && isComponent(closer)) around.push(piece);
    if (closer) closings.set(closer, close);
    return open;
  }

  for (const [token, pieces] of split) {
    if (token.type !== 'fence')
      token.content = pieces.map((piece) => render(piece, token.type === 'html_block')).join('');
    else if (CODE_GROUP.test(around.at(-1)?.name ?? '')) makeTab(token);
  }
}

export function decodeEntities(value: string, md: MarkdownIt): string {
  return value.replace(/&#?\w+;/g, (entity) => md.utils.unescapeAll(entity));
}
