import { all, attribute, type HtmlElement, textOf } from '../../html/dom';

/** The narrowest first, each with the share of the page's text that it must hold. */
const MAIN: [selector: string, leastShare: number][] = [
  ['[itemprop=articleBody], .mw-parser-output, .markdown-body, .theme-doc-markdown', 0.5],
  ['article', 0.8],
  ['main, [role=main]', 0],
  ['#main-content, #maincontent, .main-content, #content, #main, .post-content, .entry-content', 0.6],
];
const CHROME =
  'nav, dialog, button, script, style, noscript, [hidden], [role=navigation], [role=banner], [role=contentinfo], [role=search], [role=dialog]';
const CHROME_NAME =
  /^(?:(?:site|page|global)[-_]?(?:header|footer)|footer|nav(?:header|footer|box)|breadcrumbs?|skip-(?:link|to-content)|cookie[-_]?(?:banner|notice|consent|bar)|sr-only|visually-hidden|mw-editsection|noprint|sphinxsidebar)$/i;
const MENU_NAME =
  /^(?:(?:site|main|top|side|docs?)[-_]?)?(?:nav|navbar|navigation|menu|sidebar|header|masthead|pagination|related|toc)$/i;

function sizeOf(element: HtmlElement): number {
  return textOf(element).length;
}

function isLinks(element: HtmlElement): boolean {
  return all(element, 'a[href]').reduce((sum, link) => sum + sizeOf(link), 0) > sizeOf(element) / 2;
}

function isChrome(element: HtmlElement): boolean {
  const names = `${attribute(element, 'id')} ${attribute(element, 'class')}`.split(/\s+/);
  if (names.some((name) => CHROME_NAME.test(name)))
    return !element.closest('pre') && !element.querySelector('h1');
  // A section about menus may well have the id `menu`.
  if (names.some((name) => MENU_NAME.test(name))) return element.nodeName !== 'A' && isLinks(element);
  const isOuter = !element.parentNode?.closest('article, main, section, blockquote, figure');
  if (element.nodeName === 'FOOTER') return isOuter;
  if (element.nodeName === 'HEADER') return isOuter && (!element.querySelector('h1') || isLinks(element));
  return element.nodeName === 'ASIDE' && isOuter && isLinks(element);
}

/** The part of a page that is its own, without the menus, banners and footers of its site. */
export function mainContent(body: HtmlElement): HtmlElement {
  // A tab that is not open is hidden too.
  for (const element of all(body, CHROME))
    if (!element.matches('[role=tabpanel], h2 button, h3 button')) element.remove();
  const whole = sizeOf(body);
  for (const element of all(body, 'div, header, footer, aside, ul, ol, p, a, span, table'))
    if (isChrome(element) && sizeOf(element) < whole * 0.7) element.remove();
  const left = sizeOf(body);
  for (const [selector, leastShare] of MAIN) {
    const parts = all(body, selector).filter((element) => !element.parentNode?.closest(selector));
    const together = parts.reduce((sum, part) => sum + sizeOf(part), 0);
    // A badge or a teaser beside the article may have the same class.
    const found = parts.find((part) => sizeOf(part) >= together * 0.98);
    if (found && sizeOf(found) > left * leastShare) return found;
  }
  return body;
}
