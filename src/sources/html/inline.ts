import { escapeHtml } from '../../markdown/html/escape';
import { ANCHOR } from './anchors';
import { formula, oneLine } from './blocks';
import { attribute, type HtmlElement, type HtmlNode, isBlock, isText, textOf } from './dom';
import { escapeText, settleInline } from './escape';
import type { HtmlOptions } from './options';

const DELIMITERS: Record<string, string> = { STRONG: '**', EM: '*', DEL: '~~' };
const KEPT_TAG = /^(?:SUB|SUP|KBD|MARK|INS|U|SAMP|VAR|Q|RUBY|RT)$/;
const WORD = /[\p{L}\p{N}]/u;

/** The character beside an element: a space at the edge of a block, `*` for the edge of other emphasis. */
function neighbour(element: HtmlElement, side: 'previousSibling' | 'nextSibling'): string {
  const isBefore = side === 'previousSibling';
  if (/\s/.test(element.textContent.at(isBefore ? 0 : -1) ?? '')) return ' ';
  let node: HtmlNode = element;
  while (!node[side] && node.parentNode && DELIMITERS[node.parentNode.nodeName]) node = node.parentNode;
  let beside = node[side];
  while (beside?.nodeName === 'A' && !beside.textContent) beside = beside[side];
  if (!beside || isBlock(beside) || /^(?:BR|IMG|CODE|INPUT)$/.test(beside.nodeName)) return ' ';
  const character = beside.textContent.at(isBefore ? -1 : 0) ?? '*';
  return isText(beside) || beside.nodeName === 'A' || /\s/.test(character) ? character : '*';
}

/** Markdown's marks count only at the edge of a word. Elsewhere the tag stays. */
function emphasis(content: string, element: HtmlElement): string {
  const text = content.trim();
  if (!text || text.includes('\n\n') || (content !== text && content.includes('\n\n'))) return content;
  const fits = (inner: string | undefined, outer: string): boolean =>
    outer !== '*' && (WORD.test(inner ?? '') || /[\s\p{P}]/u.test(outer));
  const plain = settleInline(text);
  const isNested = /^[*~]/.test(plain) !== /(?<!\\)[*~]$/.test(plain);
  const tag = element.nodeName.toLowerCase();
  const mark = DELIMITERS[element.nodeName] ?? '';
  const [open, close] =
    !isNested &&
    fits(plain[0], neighbour(element, 'previousSibling')) &&
    fits(plain.at(-1), neighbour(element, 'nextSibling'))
      ? [mark, mark]
      : [`<${tag}>`, `</${tag}>`];
  // Two line breaks would end the paragraph, and the mark with it.
  return content.replace(text, () => open + text.replace(/ {2}\n(?: {2}\n)+/g, '<br><br>') + close);
}

export function codeSpan(code: string): string {
  const text = code.replace(/[\r\n]+/g, ' ').trim();
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [ticks, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return text && ticks + gap + text + gap + ticks;
}

function destination(target: string, title: string): string {
  const address = target
    .replace(/[\t\r\n]/g, '')
    .replace(
      /[\0- ()<>\\|`]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    )
    .replace(/&(?=#?\w{1,32};)/g, '&amp;');
  return title ? `(${address} "${oneLine(title).replace(/["\\&]/g, '\\$&')}")` : `(${address})`;
}

function link(content: string, element: HtmlElement, written: string, options: HtmlOptions): string {
  const target = written && options.link ? options.link(written, element) : written;
  if (!target || /^(?:javascript|data):|^#$/i.test(target) || !content.trim()) return content;
  if (textOf(element) === target && /^https?:\/\/[^\s<>|]+$/.test(target) && !element.querySelector('img'))
    return `<${target}>`;
  const to = destination(target, attribute(element, 'title'));
  if (!content.includes('\n\n'))
    return content.replace(content.trim(), () => `[${oneLine(content, '<br>')}]${to}`);
  // A link around blocks, such as a card, goes to their first line.
  const linked = content.replace(
    /^(#{1,6} |- )?((?:[^\s>|`<$-]|<a id).*)$/m,
    (_line, mark = '', text: string) => {
      return `${mark}[${oneLine(text)}]${to}`;
    },
  );
  return linked === content ? `${content}[${escapeText(target)}]${to}\n\n` : linked;
}

function image(element: HtmlElement, options: HtmlOptions): string {
  const written = attribute(element, 'data-src') || attribute(element, 'src');
  const source = written && options.image ? options.image(written, element) : written;
  const description = escapeText(attribute(element, 'alt'));
  if (!source) return description;
  const width = /^\d+(?=(?:\.\d*)?(?:px)?$)/.exec(attribute(element, 'width'))?.[0];
  return `![${description}]${destination(source, attribute(element, 'title'))}${width ? `{width="${width}"}` : ''}`;
}

/** What cannot be shown in a page becomes a link to it. */
function embedded(content: string, element: HtmlElement, options: HtmlOptions): string {
  const source =
    attribute(element, 'src') ||
    attribute(element, 'data') ||
    attribute(element.querySelector('source'), 'src');
  if (!source) return content;
  const label = attribute(element, 'title') || (source.includes('//') ? source : source.split('/').at(-1));
  return link(escapeText(label ?? ''), element, source, options);
}

/** Undefined for an element that is not one of a line's. */
export function writeInline(content: string, element: HtmlElement, options: HtmlOptions): string | undefined {
  const name = element.nodeName.toUpperCase();
  if (DELIMITERS[name]) return emphasis(content, element);
  if (name === 'BR') return '  \n';
  if (name === 'CODE') return codeSpan(element.textContent);
  if (name === 'IMG') return image(element, options);
  if (name === 'A') {
    if (element.hasAttribute(ANCHOR))
      return `<a id="${escapeHtml(oneLine(attribute(element, ANCHOR)))}"></a>`;
    return link(content, element, attribute(element, 'href'), options);
  }
  if (/^(?:IFRAME|FRAME|VIDEO|AUDIO|EMBED|OBJECT)$/.test(name)) return embedded(content, element, options);
  if (name === 'INPUT' && attribute(element, 'type').toLowerCase() === 'checkbox')
    return element.hasAttribute('checked') ? '☑ ' : '☐ ';
  if (name === 'MATH') {
    const tex = attribute(element, 'alttext');
    return tex ? formula(tex, attribute(element, 'display') === 'block') : content;
  }
  if (!KEPT_TAG.test(name) || !content.trim() || content.includes('\n\n')) return undefined;
  const tag = name.toLowerCase();
  return content.replace(content.trim(), (text) => `<${tag}>${text}</${tag}>`);
}
