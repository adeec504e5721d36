import { createIncrementalHTMLParser } from '@mixmark-io/domino';
import { LIMITS } from '../../contracts/limits';
import { type HtmlDocument, type HtmlNode, isElement } from './dom';

interface WatchedDocument extends HtmlDocument {
  mutationHandler: ((change: { node?: unknown }) => void) | null;
}

function depthOf(node: HtmlNode): number {
  let depth = 0;
  for (let above = node.parentNode; above; above = above.parentNode) depth += 1;
  return depth;
}

/**
 * The limits are checked as each element is made. A count of tags would not do:
 * the parser opens every unclosed `<b>` again in each paragraph after it.
 */
export function parse(html: string): HtmlDocument {
  if (Buffer.byteLength(html) > LIMITS.htmlBytes)
    throw new Error(`Its HTML is larger than ${LIMITS.htmlBytes / 1024 / 1024} MB`);
  const parser = createIncrementalHTMLParser();
  const document = parser.document() as WatchedDocument;
  let elements = 0;
  document.mutationHandler = (change) => {
    const node = change.node as HtmlNode | null;
    if (!isElement(node)) return;
    if (++elements > LIMITS.htmlElements)
      throw new Error(`Its HTML has more than ${LIMITS.htmlElements.toLocaleString('en')} elements`);
    if (depthOf(node) > LIMITS.htmlNesting)
      throw new Error(`Its HTML is nested more than ${LIMITS.htmlNesting} levels deep`);
  };
  // What a template holds would be built out of the handler's sight. Neither element is ever shown.
  parser.end(html.replace(/<(\/?)template(?=[\s/>])/gi, '<$1noscript'));
  parser.process(() => false);
  document.mutationHandler = null;
  // A page of frames has none.
  if (!document.body) document.documentElement.appendChild(document.createElement('body'));
  return document;
}
