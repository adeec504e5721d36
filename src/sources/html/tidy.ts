import {
  all,
  attribute,
  childrenOf,
  create,
  type HtmlElement,
  type HtmlNode,
  isElement,
  moveChildren,
  rename,
  replace,
  textOf,
  unwrap,
} from './dom';
import { RULE } from './options';
import { tidyRuns } from './runs';

/** The name of an element that was made a `div`, which the library knows for a block. */
export const FORMER_NAME = 'data-hub-name';

const UNSEEN = /^(?:SCRIPT|STYLE|NOSCRIPT|TITLE|META|LINK|SELECT|SVG|COLGROUP|RP)$/i;
const SAME_AS: Record<string, string> = { B: 'strong', I: 'em', S: 'del', STRIKE: 'del', TT: 'code' };
const STYLED: [RegExp, string][] = [
  [/font-weight: *(?:bold|[6-9]00)/, 'strong'],
  [/font-style: *italic/, 'em'],
  [/text-decoration[\w-]*:[\w ]*line-through/, 'del'],
  [/vertical-align: *super/, 'sup'],
  [/vertical-align: *sub/, 'sub'],
];

export function dropUnseen(root: HtmlElement): void {
  for (const element of all(root, '*')) {
    const isPermalink =
      element.nodeName === 'A' &&
      attribute(element, 'href').startsWith('#') &&
      /^(?:[¶#§\u200B\uF0C1]|🔗)?$/u.test(textOf(element)) &&
      !element.querySelector('img');
    if (isPermalink) {
      element.removeAttribute('href');
      element.textContent = '';
    } else if (UNSEEN.test(element.nodeName) && !element.hasAttribute(RULE)) element.remove();
  }
}

function plainCode(pre: HtmlElement): void {
  for (const lineBreak of all(pre, 'br')) replace(lineBreak, '\n');
  for (const line of all(pre, 'div, p'))
    if (!line.textContent.endsWith('\n')) line.appendChild(line.ownerDocument.createTextNode('\n'));
}

function tidyElement(element: HtmlElement): void {
  const name = element.nodeName;
  const style = attribute(element, 'style').toLowerCase();
  if (name === 'PRE') plainCode(element);
  else if (/^(?:DETAILS|SUMMARY|CAPTION|LEGEND)$/.test(name))
    rename(element, 'div').setAttribute(FORMER_NAME, name);
  else if (element.hasAttribute(RULE)) return;
  else if (name === 'SPAN' || name === 'FONT') {
    for (const [pattern, tag] of STYLED)
      if (pattern.test(style)) element.appendChild(moveChildren(element, create(element, tag)));
    if (!/(?:^| )(?:language|highlight)-/.test(attribute(element, 'class'))) unwrap(element);
  } else if (name === 'B' && /font-weight: *normal/.test(style)) unwrap(element);
  // A code span holds only one line of text.
  else if (
    /^(?:CODE|TT)$/.test(name) &&
    !element.closest('pre') &&
    all(element, 'a[href], img, br, p, div, pre, li, td').length > 0
  )
    rename(element, 'samp');
  else if (SAME_AS[name]) rename(element, SAME_AS[name]);
}

/** A browser shows whatever stands between two items as a part of the first. */
function gatherItems(list: HtmlElement): void {
  let item: HtmlElement | undefined;
  for (let node = list.firstChild; node;) {
    const next: HtmlNode | null = node.nextSibling;
    if (isElement(node) && node.nodeName === 'LI') item = node;
    else item?.appendChild(node);
    node = next;
  }
}

/** An item that holds only a list shows no bullet of its own. Editors write one to indent that list. */
function liftIndented(list: HtmlElement): void {
  const [item] = childrenOf(list);
  const [inner, another] = item ? childrenOf(item) : [];
  if (!item || !inner?.matches('ul, ol') || another) return;
  if (textOf(item) !== textOf(inner) || item.hasAttribute(RULE)) return;
  list.parentNode?.insertBefore(inner, list);
  item.remove();
  if (!list.firstElementChild && !textOf(list)) list.remove();
}

/** Brings the many ways to write one thing down to one. */
export function tidy(root: HtmlElement): void {
  for (const element of all(root, '*')) tidyElement(element);
  for (const list of all(root, 'ul, ol')) gatherItems(list);
  for (const list of all(root, 'ul')) liftIndented(list);
  tidyRuns(root);
}
