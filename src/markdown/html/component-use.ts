import type { MarkdownIt, Token } from 'markdown-it';
import { headingId } from '../slug';
import { readLiteral } from '../syntax/jsx-values';
import { scanTag } from '../syntax/tags';
import type { Tag } from '../syntax/tag';
import { ALLOWED_TAGS } from './allow-list';
import type { Use } from './component';
import { escapeHtml } from './escape';

/** Longer than any title, and short enough to be parsed once for each of a page's components. */
const MAX_TITLE_LENGTH = 2_000;

function inlineHtml(text: string, md: MarkdownIt): string {
  if (text.length > MAX_TITLE_LENGTH || !/[`*_[<]/.test(text)) return escapeHtml(text);
  const children = md.parseInline(text, {})[0]?.children ?? [];
  for (const token of children) {
    if (token.type !== 'html_inline') continue;
    const tag = scanTag(token.content, 0);
    // `List<String>` is a title's words; `<Icon … />` is not.
    if (!tag || ALLOWED_TAGS.has(tag.name)) continue;
    if (tag.closing || tag.selfClosing || tag.attributes.size > 0) token.content = '';
    else token.type = 'text';
  }
  return md.renderer.renderInline(children, md.options, {});
}

function headingIds(tokens: Token[]): Set<string> {
  return new Set(
    tokens.flatMap(({ type }, index) =>
      type === 'heading_open' ? headingId(tokens[index + 1]?.content ?? '') : [],
    ),
  );
}

/** Gives each component of one page its `Use`. */
export function componentUses(
  tokens: Token[],
  md: MarkdownIt,
): (tag: Tag, isBlock: boolean, outer: Tag | undefined) => Use {
  let headings: Set<string> | undefined;
  const values = new Map<string, unknown>();
  return (tag, isBlock, outer) => ({
    isBlock,
    has: (name) => tag.attributes.has(name) && tag.attributes.get(name) !== 'false',
    inline: (text) => (tag.shortcode ? escapeHtml(text) : inlineHtml(text, md)),
    anchor(words) {
      const own = tag.attributes.get('id');
      if (own) return ` id="${escapeHtml(own)}"`;
      const id = words && !tag.shortcode && headingId(words.slice(0, 200));
      return id && !(headings ??= headingIds(tokens)).has(id) ? ` id="${escapeHtml(id)}"` : '';
    },
    outer(name) {
      const source = outer?.expressions?.get(name) ?? '';
      if (!values.has(source)) values.set(source, readLiteral(source));
      return values.get(source);
    },
    code(text, info) {
      const [fence] = md.parse('```\n```', {});
      if (fence) Object.assign(fence, { info, content: `${text.replace(/^\n/, '').trimEnd()}\n` });
      return md.renderer.render(fence ? [fence] : [], md.options, {});
    },
  });
}
