import { all, attribute, create, type HtmlDocument, type HtmlElement, rename, textOf } from '../../html/dom';

/** An item that its editor wrote beside those above it, with only a note of its level. */
interface FlatItem {
  element: HtmlElement;
  level: number;
  /** Undefined for a bullet. */
  number?: number;
}

/** Word pads a bullet with spaces in tiny type. */
const WORD_PADDING = /font: *7(?:\.0)?pt/;
const CLASS_RULE = /(?<=^|[\s}])\.(c\d+)\{([^{}]*)\}/g;
const GOOGLE_LEVEL = /\blst-kix_\w+-(\d)\b/;

/** Puts each run of items into lists, one inside another. */
function nest(items: FlatItem[]): void {
  const follows = items.map(({ element }, at) => element.previousElementSibling === items[at - 1]?.element);
  let open: { list: HtmlElement; level: number; last: HtmlElement }[] = [];
  for (const [at, { element, level, number }] of items.entries()) {
    const name = number === undefined ? 'UL' : 'OL';
    const isOpen = (one: (typeof open)[number]): boolean =>
      one.level < level || (one.level === level && one.list.nodeName === name);
    open = follows[at] ? open.filter(isOpen) : [];
    const item = rename(element, 'li');
    const above = open.at(-1);
    const list = above?.level === level ? above.list : create(item, name, { start: String(number ?? 1) });
    if (list === above?.list) open.pop();
    else if (above) above.last.appendChild(list);
    else item.parentNode?.insertBefore(list, item);
    list.appendChild(item);
    open.push({ list, level, last: item });
  }
}

function wordItem(element: HtmlElement): FlatItem[] {
  const padding = all(element, 'span[style]').find((span) => WORD_PADDING.test(attribute(span, 'style')));
  const marker = padding?.previousSibling;
  const sign = textOf(marker);
  if (textOf(padding) || !sign || sign.length > 8 || !textOf(element).startsWith(sign)) return [];
  const number = /^\(?(\d+)[.)]?$/.exec(sign)?.[1];
  // Markdown has no lists by letter, and the text may refer to one.
  if (number || !/\w[.)]/.test(sign)) marker?.remove();
  if (padding) padding.textContent = ' ';
  const style = attribute(element, 'style');
  const indent = /margin-left:\s*([\d.]+)(in|pt)/.exec(style);
  const points = indent ? Number(indent[1]) * (indent[2] === 'in' ? 72 : 1) : 0;
  const level = Number(/\slevel(\d)/.exec(style)?.[1] ?? Math.max(1, Math.round(points / 36)));
  return [{ element, level, number: number ? Number(number) : undefined }];
}

function googleItems(list: HtmlElement): FlatItem[] {
  const level = GOOGLE_LEVEL.exec(attribute(list, 'class'))?.[1];
  if (level === undefined || list.querySelector('ul, ol')) return [];
  const start = Number(attribute(list, 'start')) || 1;
  const items = all(list, 'li').map((element, at) => {
    list.parentNode?.insertBefore(element, list);
    return { element, level: Number(level), number: list.nodeName === 'OL' ? start + at : undefined };
  });
  if (!textOf(list)) list.remove();
  return items;
}

/** Google Docs keeps bold and italics in numbered classes, and sends each link through its own site. */
function undoGoogle(document: HtmlDocument): void {
  const sheet = all(document, 'style').map((style) => style.textContent);
  const rules = new Map(Array.from(sheet.join('\n').matchAll(CLASS_RULE), ([, name, rule]) => [name, rule]));
  for (const span of all(document.body, 'span[class]')) {
    const styles = attribute(span, 'class')
      .split(/\s+/)
      .flatMap((name) => rules.get(name) ?? []);
    if (styles.length > 0) span.setAttribute('style', [...styles, attribute(span, 'style')].join(';'));
  }
  for (const link of all(document.body, 'a[href^="https://www.google.com/url?"]')) {
    const target = new URL(attribute(link, 'href')).searchParams.get('q');
    if (target && /^https?:/.test(target)) link.setAttribute('href', target);
  }
}

/** Makes plain HTML of what Word and Google Docs write when they save a web page. */
export function undoEditors(document: HtmlDocument): void {
  const { body } = document;
  undoGoogle(document);
  const title = body.firstElementChild?.matches('p.title')
    ? body.firstElementChild
    : body.querySelector('p.MsoTitle');
  if (title) rename(title, 'h1').setAttribute('class', 'title');
  nest(all(body, 'ul[class], ol[class]').flatMap(googleItems));
  nest(all(body, 'p[class^=Mso]').flatMap(wordItem));
}
