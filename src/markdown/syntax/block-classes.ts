import type { StateCore, Token } from 'markdown-it';
import { calloutBox, defaultTitle, isCalloutName, openBox, TAB, TABS } from '../html/boxes';

/** The places of a block's first and last token. */
export interface Block {
  start: number;
  end: number;
  parent?: Block;
}

/** As Wiki.js, Bootstrap and the common Jekyll themes name a callout's class. */
const CALLOUT_CLASS = /^(?:is-|notice--|prompt-|alert-|block-|box-|(?:bs-)?callout-{1,2})?([a-z]+)(-title)?$/;
const OTHER_CALLOUTS = new Map([
  ['new', 'tip'],
  ['highlight', 'note'],
]);
const KEPT_CLASSES = new Map([
  ['links-list', 'links-list'],
  ['grid-list', 'grid-list'],
  ['caption', 'caption'],
  ['text-caption', 'caption'],
  ['no_toc', 'no-toc'],
]);

/** Changes to a page's tokens, kept apart so that the places of its blocks hold until the end. */
class Edits {
  readonly replaced = new Map<number, string>();
  readonly before = new Map<number, string>();
  readonly after = new Map<number, string>();

  remove(start: number, end: number): void {
    for (let at = start; at <= end; at++) this.replaced.set(at, '');
  }

  applyTo({ tokens, Token }: StateCore): Token[] {
    const markup = (content: string | undefined): Token[] =>
      content ? [Object.assign(new Token('markup', '', 0), { content })] : [];
    return tokens.flatMap((token, at) => [
      ...markup(this.before.get(at)),
      ...(this.replaced.has(at) ? markup(this.replaced.get(at)) : [token]),
      ...markup(this.after.get(at)),
    ]);
  }
}

function makeCallout(tokens: Token[], own: Block, classes: string[], edits: Edits): void {
  const [written, name, hasTitle] =
    classes
      .map((one) => CALLOUT_CLASS.exec(one) ?? [])
      .findLast(([, kind = '']) => isCalloutName(kind) || OTHER_CALLOUTS.has(kind)) ?? [];
  if (!written || !name) return;
  const inQuote = written.startsWith('is-') && tokens[own.start]?.tag !== 'blockquote';
  let quote = inQuote ? own.parent : undefined;
  while (quote && tokens[quote.start]?.tag !== 'blockquote') quote = quote.parent;
  const { start, end } = quote ?? own;
  const first = tokens[start];
  if (!first || !/^(?:blockquote|p|ul|ol)$/.test(first.tag) || edits.before.has(start)) return;

  const box = calloutBox(OTHER_CALLOUTS.get(name) ?? name);
  const titleAt = first.tag === 'p' ? -1 : start + 1;
  const takesTitle = hasTitle && tokens[titleAt]?.type === 'paragraph_open';
  const title = name === 'highlight' || hasTitle ? '' : String(first.attrGet('title') ?? defaultTitle(name));
  const id = first.tag === 'blockquote' && first.attrGet('id');
  edits.before.set(start, takesTitle ? box.open : openBox(box, title));
  edits.after.set(end, box.close);
  if (first.tag === 'blockquote') edits.replaced.set(start, id ? anchor(String(id)) : '').set(end, '');
  if (takesTitle) edits.replaced.set(titleAt, '').set(titleAt + 2, box.afterTitle);
}

function anchor(id: string): string {
  return `<a id="${id.replaceAll('"', '&quot;')}"></a>`;
}

/** Wiki.js: the headings one level below this one are tabs, and it is not shown itself. */
function makeTabs(tokens: Token[], { start, end }: Block, edits: Edits): void {
  const { tag, level } = tokens[start] as Token;
  const labels: number[] = [];
  let at = end + 1;
  for (let token = tokens[at]; token && token.level >= level; token = tokens[++at]) {
    if (token.type !== 'heading_open' || token.level > level) continue;
    if (token.tag <= tag) break;
    if (Number(token.tag[1]) === Number(tag[1]) + 1) labels.push(at);
  }
  if (labels.length === 0) return;
  edits.remove(start, end);
  for (const label of labels) {
    // A label stays a heading, so that links and search hits lead to its tab.
    tokens[label]?.attrSet('class', 'tab-label');
    edits.before.set(label, `${label === labels[0] ? openBox(TABS) : TAB.close}<section class="tab">`);
  }
  edits.after.set(at - 1, TAB.close + TABS.close + (edits.after.get(at - 1) ?? ''));
}

/** The reader has a contents list of its own, so kramdown's goes, with the heading or fold that held only it. */
function dropContents(tokens: Token[], { start, end }: Block, edits: Edits): void {
  if (!/^[ou]l$/.test(tokens[start]?.tag ?? '')) return;
  edits.remove(start, end);
  const above = tokens.slice(Math.max(0, start - 6), start);
  const placeOf = (index: number): number => start - above.length + index;
  const next = tokens[end + 2];
  const fold = above.findLastIndex(
    ({ type, content }) => type === 'html_block' && /^\s*<details/.test(content),
  );
  const heading = above.findLastIndex(({ type }) => type !== 'attribute_line') - 2;
  const { type, tag } = above[heading] ?? {};
  if (fold >= 0 && next?.content.trim() === '</details>') edits.remove(placeOf(fold), end + 2);
  else if (type === 'heading_open' && tag !== 'h1' && above[heading]?.attrGet('class') === 'no-toc')
    edits.remove(placeOf(heading), start);
}

/** Gives the blocks the look that their classes ask for, where the hub has one. */
export function applyClasses(state: StateCore, classed: [Block, string[]][]): Token[] {
  const { tokens } = state;
  const edits = new Edits();
  for (const [block, classes] of classed) {
    const first = tokens[block.start] as Token;
    const kept = classes.map((name) => KEPT_CLASSES.get(name)).find(Boolean);
    if (kept) first.attrSet('class', kept);
    if (classes.includes('{toc}') || classes.includes('{footnotes}')) dropContents(tokens, block, edits);
    else if (classes.includes('tabset') && first.type === 'heading_open') makeTabs(tokens, block, edits);
    else if (classes.includes('label') && first.tag === 'p')
      edits.replaced.set(block.start, '<p><span class="badge">').set(block.end, '</span></p>\n');
    else makeCallout(tokens, block, classes, edits);
  }
  return edits.applyTo(state);
}
