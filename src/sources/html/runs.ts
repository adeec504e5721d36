import {
  all,
  create,
  type HtmlElement,
  type HtmlNode,
  isBlock,
  isElement,
  isText,
  moveChildren,
  textOf,
  unwrap,
} from './dom';
import { RULE } from './options';

const ADDRESS = /(https?:\/\/(?:[\w.,:;!?/#&=%@~+-]|\([\w-]*\)){0,2000}(?:[\w/#=]|\([\w-]*\)))/;
const MARK = /^(?:STRONG|EM|DEL|CODE|MARK|U|INS|SUB|SUP)$/;

function isMark(node: HtmlNode | null): node is HtmlElement {
  return isElement(node) && MARK.test(node.nodeName) && !node.hasAttribute(RULE);
}

/** Editors split one run of text, or of bold text, into many, and put bold within bold. */
function joinRuns(parent: HtmlElement, marks: string[]): void {
  for (let node = parent.firstChild; node;) {
    const { previousSibling: before, nextSibling: after } = node;
    let next = after;
    if (!isElement(node) && !isText(node)) node.remove();
    else if (isMark(node) && marks.includes(node.nodeName)) {
      next = node.firstChild ?? after;
      unwrap(node);
    } else if (isMark(node) && isMark(before) && before.nodeName === node.nodeName) {
      moveChildren(node, before);
      node.remove();
    } else if (before && isText(before) && isText(node)) {
      before.textContent += node.textContent;
      node.remove();
    }
    node = next;
  }
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    // Only between two words does a space that cannot break mean anything.
    if (!isElement(node)) node.textContent = node.textContent.replace(/(?<!\S)\u00A0|\u00A0(?!\S)/g, ' ');
    else if (node.nodeName !== 'PRE')
      joinRuns(node, isMark(node) ? [...marks, node.nodeName] : isBlock(node) ? [] : marks);
  }
}

/** The hub would make a link of a bare address, and take the marks after it for a part of it. */
function linkAddresses(parent: HtmlElement): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isElement(node)) {
      if (!/^(?:A|CODE|PRE)$/.test(node.nodeName)) linkAddresses(node);
    } else if (node.textContent.includes('://')) {
      const pieces = node.textContent.split(ADDRESS);
      node.textContent = pieces.pop() ?? '';
      for (const [at, piece] of pieces.entries())
        parent.insertBefore(
          at % 2 ? create(parent, 'a', { href: piece }, piece) : parent.ownerDocument.createTextNode(piece),
          node,
        );
    }
  }
}

/** The library trims what an element within a line holds, and a line break at its edge would go too. */
function liftBreak(lineBreak: HtmlElement, root: HtmlElement): void {
  const isLast = (next: HtmlNode | null): boolean =>
    !next || (isText(next) && !textOf(next) && !next.nextSibling);
  for (
    let around = lineBreak.parentNode;
    around?.parentNode && around !== root && !isBlock(around);
    around = lineBreak.parentNode
  ) {
    if (isLast(lineBreak.nextSibling)) around.parentNode.insertBefore(lineBreak, around.nextSibling);
    else if (!lineBreak.previousSibling) around.parentNode.insertBefore(lineBreak, around);
    else return;
  }
}

/** Readies the text within lines for Markdown's marks. */
export function tidyRuns(root: HtmlElement): void {
  joinRuns(root, []);
  linkAddresses(root);
  for (const lineBreak of all(root, 'br').reverse()) liftBreak(lineBreak, root);
}
