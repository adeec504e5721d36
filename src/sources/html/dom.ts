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

export interface HtmlDocument extends Pick<HtmlElement, 'querySelector' | 'querySelectorAll'> {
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

export function all(root: Pick<HtmlElement, 'querySelectorAll'>, selector: string): HtmlElement[] {
  // One walk in document order: the library's own search for a list of selectors sorts its finds, slowly.
  if (!selector.includes(',')) return Array.from(root.querySelectorAll(selector));
  const found = new Set(selector.split(',').flatMap((part) => all(root, part.trim())));
  return found.size === 0 ? [] : all(root, '*').filter((element) => found.has(element));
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
