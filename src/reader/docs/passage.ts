/** A quote parts blocks, cells and list items in its own way, so only letters and digits are compared. */
const SIGNIFICANT = /[\p{L}\p{N}]/gu;

function significant(text: string): string {
  return text.match(SIGNIFICANT)?.join('') ?? '';
}

function locate(nodes: { node: Text; start: number }[], position: number): [Text, number] | null {
  const holder = nodes.findLast(({ start }) => start <= position);
  let reached = holder?.start ?? 0;
  for (const match of holder?.node.data.matchAll(SIGNIFICANT) ?? []) {
    reached += match[0].length;
    if (holder && reached > position) return [holder.node, match.index];
  }
  return null;
}

/** Where a quote stands in a page, looking from its section's heading first. */
export function findPassage(root: Element, quote: string, heading: Element | null): Range | null {
  const wanted = significant(quote);
  if (wanted === '') return null;
  const nodes: { node: Text; start: number }[] = [];
  let text = '';
  let from: number | undefined;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const part = node.parentElement?.closest('button, svg') ? '' : significant(node.data);
    if (heading?.contains(node)) from ??= text.length;
    if (part) nodes.push({ node, start: text.length });
    text += part;
  }
  const index = [text.indexOf(wanted, from), text.indexOf(wanted)].find((found) => found >= 0);
  const first = index === undefined ? null : locate(nodes, index);
  const last = index === undefined ? null : locate(nodes, index + wanted.length - 1);
  if (!first || !last) return null;
  const range = new Range();
  range.setStart(...first);
  range.setEnd(last[0], last[1] + ([...last[0].data.slice(last[1], last[1] + 2)][0]?.length ?? 1));
  return range;
}
