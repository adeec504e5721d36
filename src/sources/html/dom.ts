// The part of the DOM that is used here. The compiler's own would declare a browser's globals for the whole server.

export interface HtmlNode {
  readonly nodeType: number;
  /** In capitals, for an HTML element. */
  readonly nodeName: string;
  textContent: string;
  readonly ownerDocument: HtmlDocument;
  readonly parentNode: HtmlElement | null;
  readonly firstChild: HtmlNode | null;
  readonly lastChild: HtmlNode | null;
  readonly nextSibling: HtmlNode | null;
  readonly previousSibling: HtmlNode | null;
  remove(): void;
}

export interface HtmlElement extends HtmlNode {
  readonly attributes: ArrayLike<{ name: string; value: string }>;
  readonly firstElementChild: HtmlElement | null;
  readonly nextElementSibling: HtmlElement | null;
  readonly previousElementSibling: HtmlElement | null;
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  appendChild(node: HtmlNode): void;
  insertBefore(node: HtmlNode, next: HtmlNode | null): void;
  matches(selector: string): boolean;
  closest(selector: string): HtmlElement | null;
  querySelector(selector: string): HtmlElement | null | undefined;
  querySelectorAll(selector: string): ArrayLike<HtmlElement>;
}

export interface HtmlDocument extends Pick<HtmlElement, 'querySelector' | 'querySelectorAll' | 'firstChild'> {
  readonly title: string;
  readonly documentElement: HtmlElement;
  readonly body: HtmlElement;
  createElement(name: string): HtmlElement;
  createTextNode(text: string): HtmlNode;
}

const BLOCK =
  /^(?:ADDRESS|ARTICLE|ASIDE|BLOCKQUOTE|BODY|CAPTION|CENTER|D[DLT]|DETAILS|DI[RV]|FIELDSET|FIGCAPTION|FIGURE|FOOTER|FORM|H[1-6R]|HEADER|HGROUP|LI|MAIN|MENU|NAV|[OU]L|P|PRE|SECTION|SUMMARY|TABLE|TBODY|T[DHR]|TFOOT|THEAD)$/;

export const HEADINGS = 'h1, h2, h3, h4, h5, h6';

export function isElement(node: HtmlNode | null): node is HtmlElement {
  return node?.nodeType === 1;
}

export function isText(node: HtmlNode | null): boolean {
  return node?.nodeType === 3;
}

export function isBlock(node: HtmlNode): boolean {
  return BLOCK.test(node.nodeName);
}

/** A quick test that every match of one selector passes. The library's own reads the selector anew for each element. */
function sieveFor(selector: string): (element: HtmlElement) => boolean {
  const bare = selector.replace(/\([^()]*\)|=[^\]]*(?=\])/g, '');
  const last = bare.split(/[\s>+~]/).at(-1) ?? '';
  const [tag, className, name] = [/^([\w-]+)/, /\.([\w-]+)/, /\[([\w-]+)/].map(
    (part) => part.exec(last)?.[1],
  );
  const [upper, isEnough] = [tag?.toUpperCase(), /^(?:\*|[\w-]*(?:\[[\w-]+\])?)$/.test(selector)];
  return (element) =>
    (tag === undefined || element.nodeName === upper || element.nodeName === tag) &&
    (className === undefined || (element.getAttribute('class')?.includes(className) ?? false)) &&
    (name === undefined || element.hasAttribute(name)) &&
    (isEnough || element.matches(selector));
}

/** The elements below `root` that match, in the order of the page. A comma may only part two selectors. */
export function all(root: HtmlElement | HtmlDocument, selector: string): HtmlElement[] {
  const sieves = selector.split(',').map((part) => sieveFor(part.trim()));
  const found: HtmlElement[] = [];
  const visit = (parent: Pick<HtmlNode, 'firstChild'>): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (!isElement(node)) continue;
      const element = node;
      if (sieves.some((sieve) => sieve(element))) found.push(element);
      visit(element);
    }
  };
  visit(root);
  return found;
}

export function childrenOf(parent: HtmlElement): HtmlElement[] {
  const children: HtmlElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

export function attribute(element: HtmlElement | null | undefined, name: string): string {
  return element?.getAttribute(name)?.trim() ?? '';
}

/** Its words, on one line. */
export function textOf(node: HtmlNode | null | undefined): string {
  return (node?.textContent ?? '').replace(/\s+/g, ' ').trim();
}

/** A new element of the document that `near` is in. */
export function create(
  near: HtmlNode,
  name: string,
  attributes: Record<string, string> = {},
  text = '',
): HtmlElement {
  const element = near.ownerDocument.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text) element.textContent = text;
  return element;
}

export function moveChildren(from: HtmlElement, to: HtmlElement): HtmlElement {
  while (from.firstChild) to.appendChild(from.firstChild);
  return to;
}

export function replace(old: HtmlNode, replacement: HtmlNode | string): void {
  const node = typeof replacement === 'string' ? old.ownerDocument.createTextNode(replacement) : replacement;
  old.parentNode?.insertBefore(node, old);
  old.remove();
}

export function unwrap(element: HtmlElement): void {
  const { parentNode } = element;
  while (parentNode && element.firstChild) parentNode.insertBefore(element.firstChild, element);
  element.remove();
}

export function rename(element: HtmlElement, name: string): HtmlElement {
  const renamed = moveChildren(element, create(element, name));
  for (const { name: key, value } of Array.from(element.attributes))
    if (/^[a-z][\w-]*$/.test(key)) renamed.setAttribute(key, value);
  replace(element, renamed);
  return renamed;
}
