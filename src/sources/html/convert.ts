import Turndown from 'turndown';
import { keepAnchors } from './anchors';
import { block, folded, hanging, oneLine, quoted } from './blocks';
import { writeCode } from './code';
import { all, attribute, childrenOf, type HtmlElement, isBlock } from './dom';
import { escapeRun } from './escape';
import { FOOTNOTE, markFootnotes } from './footnotes';
import { writeInline } from './inline';
import { writeList } from './lists';
import { type HtmlOptions, RULE } from './options';
import { writeTable } from './tables';
import { dropUnseen, FORMER_NAME, tidy } from './tidy';

/** The Markdown of the elements that their parent arranges. */
type Parts = Map<HtmlElement, string>;

function nameOf(element: HtmlElement | null): string {
  return attribute(element, FORMER_NAME) || (element?.nodeName ?? '');
}

function isPart(element: HtmlElement): boolean {
  const [name, parent] = [nameOf(element), nameOf(element.parentNode)];
  if (name === 'LI') return parent === 'UL' || parent === 'OL';
  return name === 'SUMMARY' ? parent === 'DETAILS' : parent === 'TR' && /^T[DH]$/.test(name);
}

function writeBlock(content: string, element: HtmlElement, parts: Parts): string {
  const name = nameOf(element);
  if (/^H[1-6]$/.test(name)) {
    const title = oneLine(content).replace(/^((?:<a id[^>]*><\/a>)*)\*\*([^*]+)\*\*$/, '$1$2');
    const hasText = title.replace(/<a id[^>]*><\/a>/g, '').trim() !== '';
    return block(hasText ? `${'#'.repeat(Number(name[1]))} ${title.replace(/(?<= )#+$/, '\\$&')}` : title);
  }
  switch (name) {
    case 'UL':
    case 'OL':
      return block(content) + writeList(element, parts);
    case 'TABLE':
      return block(content) + writeTable(element, parts);
    case 'PRE':
      return writeCode(element);
    case 'BLOCKQUOTE':
      return quoted(content);
    case 'HR':
      return block('---');
    case 'DD':
      return content.trim() && element.previousElementSibling?.matches('dt, dd')
        ? block(hanging(':   ', content))
        : block(content);
    case 'DETAILS': {
      const title = childrenOf(element).flatMap((child) => parts.get(child) ?? []);
      return folded(title.join(' '), content, element.hasAttribute('open'));
    }
    default:
      return block(content);
  }
}

export function convert(root: HtmlElement, options: HtmlOptions): string {
  const rules = options.rules ?? [];
  for (const name of [RULE, FORMER_NAME, FOOTNOTE])
    for (const element of all(root, `[${name}]`)) element.removeAttribute(name);
  for (const [index, { selector }] of [...rules.entries()].reverse())
    for (const element of all(root, selector)) element.setAttribute(RULE, String(index));
  dropUnseen(root);
  // KaTeX writes each formula twice.
  for (const drawn of all(root, '.katex-mathml + .katex-html')) drawn.remove();
  // The line ends in a formula's source count, and would be lost with the page's.
  for (const source of all(root, 'annotation'))
    source.closest('math')?.setAttribute('alttext', source.textContent);
  markFootnotes(root);
  keepAnchors(root, options);
  tidy(root);

  const parts: Parts = new Map();
  const write = (content: string, node: unknown): string => {
    const element = node as HtmlElement;
    const rule = element.hasAttribute(RULE) ? rules[Number(attribute(element, RULE))] : undefined;
    const ruled = rule?.write(content, element);
    if (isPart(element)) {
      parts.set(element, ruled ?? content);
      return '';
    }
    if (ruled !== undefined) return ruled;
    const note = attribute(element, FOOTNOTE);
    if (note) return isBlock(element) ? block(hanging(`[^${note}]: `, content, 4)) : `[^${note}]`;
    if (isBlock(element)) return writeBlock(content, element, parts);
    return writeInline(content, element, options) ?? content;
  };
  // The library walks the page, and gives its white space the meaning that it has in a browser.
  const service = new Turndown({ blankReplacement: write });
  service.addRule('hub', { filter: () => true, replacement: write });
  service.escape = escapeRun;
  return block(service.turndown(root as never)).trim();
}
