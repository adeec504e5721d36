import { block, hanging } from './blocks';
import { attribute, childrenOf, type HtmlElement } from './dom';

const BOX = /^((?:<a id="[^"]*"><\/a>)*)\s*([☐☑☒])\s*(?=\S)/;
/** A paragraph, and then a list that may interrupt it. */
const BEFORE_SUBLIST = /^([^\n]+(?:\n[^\n]+)*)\n\n(?=(?:[-*]|1[.)]) \S)/;

function item(marker: string, content: string): string {
  const text = content
    .trim()
    .replace(BOX, (_box, anchors: string, sign: string) => `[${sign === '☐' ? ' ' : 'x'}] ${anchors}`);
  const isParagraph = !/^(?:[>|<]|`{3})/.test(text);
  return hanging(marker, isParagraph ? text.replace(BEFORE_SUBLIST, '$1\n') : text).trimEnd();
}

/** Two lists in a row would read as one, unless their markers differ. */
const alternates = new WeakSet<HtmlElement>();

/** `written` holds the Markdown of each item. */
export function writeList(list: HtmlElement, written: Map<HtmlElement, string>): string {
  const before = list.previousSibling as HtmlElement | null;
  if (before?.nodeName === list.nodeName && !alternates.has(before)) alternates.add(list);
  const start = Number(/^\d{1,8}$/.exec(attribute(list, 'start'))?.[0] ?? 1);
  const [bullet, dot] = alternates.has(list) ? ['* ', ') '] : ['- ', '. '];
  const items = childrenOf(list)
    .filter((child) => child.nodeName === 'LI')
    .map((child) => written.get(child) ?? '')
    .filter((content) => list.nodeName === 'OL' || content.trim())
    .map((content, index) => item(list.nodeName === 'OL' ? `${start + index}${dot}` : bullet, content));
  return block(items.join(items.some((text) => text.includes('\n\n')) ? '\n\n' : '\n'));
}
