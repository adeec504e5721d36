import type { HtmlRule } from '../../html';
import { callout, formula } from '../../html/blocks';
import {
  all,
  attribute,
  childrenOf,
  create,
  HEADINGS,
  type HtmlElement,
  moveChildren,
  rename,
  replace,
  textOf,
  unwrap,
} from '../../html/dom';
import { lastSegment } from '../../paths';
import { BADGE_RULE, markBadges } from '../../wiki/badges';
import { calloutKind } from './callouts';

const ICON = 'data-icon';
const TEX = 'data-tex';
const HEADING_SIZES: Record<string, string> = { '1.875em': 'h1', '1.5em': 'h2', '1.25em': 'h3' };

/** Notion writes a list for each item. */
function joinLists(root: HtmlElement): void {
  const kind = (list: HtmlElement | null): string | undefined =>
    /\b(?:bulleted|numbered|to-do)-list\b/.exec(attribute(list, 'class'))?.[0];
  for (const list of all(root, 'ul, ol')) {
    const before = list.previousElementSibling;
    if (!before || !kind(list) || kind(before) !== kind(list) || attribute(list, 'start') === '1') continue;
    moveChildren(list, before);
    list.remove();
  }
}

/** A heading that folds stays a heading, so that the contents list and search have it. */
function prepareToggle(details: HtmlElement): void {
  const summary = childrenOf(details).find((child) => child.nodeName === 'SUMMARY');
  const around = details.parentNode?.matches(HEADINGS) ? details.parentNode : undefined;
  const size = /font-size: *([\d.]+em)/.exec(attribute(summary, 'style'))?.[1] ?? '';
  const level = around?.nodeName ?? HEADING_SIZES[size];
  details.removeAttribute('open');
  if (!summary) return;
  if (summary.querySelector(HEADINGS)) unwrap(summary);
  else if (level) rename(summary, level).setAttribute('id', attribute(around ?? details, 'id'));
  else return;
  unwrap(details);
  if (around) unwrap(around);
}

function prepareCallout(box: HtmlElement): void {
  const first = box.firstElementChild;
  const icon = first?.nextElementSibling ? first.querySelector('.icon') : undefined;
  const name = textOf(icon) || attribute(icon, 'data-emoji') || lastSegment(attribute(icon, 'src'));
  box.setAttribute(ICON, name);
  if (icon) first?.remove();
}

function prepareBookmark(link: HtmlElement): void {
  const description = textOf(link.querySelector('.bookmark-description'));
  link.textContent = textOf(link.querySelector('.bookmark-title')) || attribute(link, 'href');
  if (description) link.parentNode?.insertBefore(create(link, 'p', {}, description), link.nextSibling);
}

function prepareFormula(element: HtmlElement): void {
  const stated =
    attribute(element, 'data-notion-inline-equation') || attribute(element, 'data-notion-equation');
  element.setAttribute(TEX, stated || (element.querySelector('annotation') ?? element).textContent);
  // Some text must stay, or the spaces around it would run into one.
  element.textContent = '$';
}

/** Turns Notion's blocks into plain HTML, or marks them for `BLOCK_RULES`. */
export function prepareBlocks(root: HtmlElement): void {
  for (const wrapper of all(root, 'div[style]'))
    if (/display: *contents/.test(attribute(wrapper, 'style'))) unwrap(wrapper);
  for (const tex of all(root, 'figure.equation, .notion-text-equation-token')) prepareFormula(tex);
  for (const box of all(root, '.callout')) prepareCallout(box);
  for (const link of all(root, 'a.bookmark')) prepareBookmark(link);
  for (const chrome of all(root, '.table_of_contents, img.icon, .property-icon, .user .icon'))
    chrome.remove();
  for (const icon of all(root, 'span.icon')) replace(icon, `${textOf(icon)} `);
  for (const element of all(root, 'ul.toggle > li, ul.toggle, figure.image > a')) unwrap(element);
  for (const details of all(root, 'details')) prepareToggle(details);
  for (const box of all(root, '.checkbox'))
    replace(
      box,
      create(box, 'input', { type: 'checkbox', ...(box.matches('.checkbox-on') && { checked: '' }) }),
    );
  for (const mark of all(root, 'mark'))
    if (!/(?<!default)_background/.test(attribute(mark, 'class'))) unwrap(mark);
  for (const image of all(root, 'img[style]'))
    image.setAttribute('width', /(?<![\w-])width: *(\d+)[\d.]*px/.exec(attribute(image, 'style'))?.[1] ?? '');
  for (const value of all(root, 'td > a, td > span'))
    if (
      value.previousSibling?.nodeName === value.nodeName &&
      !value.matches('.selected-value') &&
      value.closest('.collection-content, .properties')
    )
      value.parentNode?.insertBefore(root.ownerDocument.createTextNode(', '), value);
  markBadges(root, 'span.selected-value, span.status-value');
  for (const dot of all(root, '.status-dot')) dot.remove();
  joinLists(root);
}

export const BLOCK_RULES: HtmlRule[] = [
  BADGE_RULE,
  { selector: '.callout', write: (content, box) => callout(calloutKind(attribute(box, ICON)), '', content) },
  { selector: 'figure.equation', write: (_content, figure) => formula(attribute(figure, TEX), true) },
  {
    selector: '.notion-text-equation-token',
    write: (_content, token) => formula(attribute(token, TEX), false),
  },
];
