/**
 * In points from the top left of a page that is turned upright. A page that reads from right to left is
 * mirrored, so `left` is always where a line starts.
 */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A stretch of text in one font. Its `bottom` is its baseline. */
export interface Span extends Box {
  text: string;
  size: number;
  font: string;
  /** Its place in the order in which the page is drawn. */
  order: number;
  isBold?: boolean;
  isItalic?: boolean;
  isMono?: boolean;
  /** Its letters run against the page's direction. Undefined if it has none. */
  isContrary?: boolean;
  /** It is not level, like a watermark or the label of an axis. */
  isTilted?: boolean;
  /** What the structure tree knows it by. */
  mark?: string;
  /** An address, or `#page:height` for a place in the same file. */
  link?: string;
}

export interface Line extends Box {
  /** From its start to its end. */
  spans: Span[];
  size: number;
  text: string;
}

export interface Cell {
  blocks: Block[];
  isHeader?: boolean;
  columns?: number;
  rows?: number;
}

export interface TextBlock extends Box {
  kind: 'paragraph' | 'heading' | 'item' | 'code';
  lines: Line[];
  /** Of a heading, from 1; of an item, how far it is indented, in any unit. */
  level?: number;
  /** An item's bullet or number, which its lines no longer hold. */
  marker?: string;
  /** Its last line is full, so it may go on in the next column. */
  isOpen?: boolean;
  /** It is the first of a column or a page. */
  isFirst?: boolean;
  /** What links to it call it. */
  id?: string;
}

export interface Table extends Box {
  kind: 'table';
  rows: Cell[][];
}

export interface Figure extends Box {
  kind: 'figure';
  /** Pixels to a point that show all its detail. */
  scale: number;
  description: string;
  /** Its file, once it is drawn. */
  name?: string;
}

export type Block = TextBlock | Table | Figure;

export function isTextBlock(block: Block | undefined): block is TextBlock {
  return block !== undefined && 'lines' in block;
}

export function linesIn(block: Block): Line[] {
  if (block.kind === 'table') return block.rows.flat().flatMap(({ blocks }) => blocks.flatMap(linesIn));
  return block.kind === 'figure' ? [] : block.lines;
}

export function spansIn(block: Block): Span[] {
  return linesIn(block).flatMap(({ spans }) => spans);
}

export function around(boxes: Box[]): Box {
  const whole = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    whole.left = Math.min(whole.left, box.left);
    whole.top = Math.min(whole.top, box.top);
    whole.right = Math.max(whole.right, box.right);
    whole.bottom = Math.max(whole.bottom, box.bottom);
  }
  return whole;
}

export function widthOf(box: Box): number {
  return box.right - box.left;
}

export function heightOf(box: Box): number {
  return box.bottom - box.top;
}

export function touches(a: Box, b: Box, reach = 0): boolean {
  return (
    a.left <= b.right + reach &&
    b.left <= a.right + reach &&
    a.top <= b.bottom + reach &&
    b.top <= a.bottom + reach
  );
}

/** Whether the middle of `inner` lies in `outer`. */
export function holds(outer: Box, inner: Box): boolean {
  const [x, y] = [(inner.left + inner.right) / 2, (inner.top + inner.bottom) / 2];
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

/** Gathers boxes that lie within `reach` of one another. */
export function clusters<T extends Box>(boxes: T[], reach: number): (Box & { members: T[] })[] {
  let found: (Box & { members: T[] })[] = [];
  for (const box of boxes) {
    let joined = { ...around([box]), members: [box] };
    for (let near; (near = found.find((other) => touches(other, joined, reach)));) {
      const taken = near;
      for (const member of joined.members) taken.members.push(member);
      joined = { ...around([taken, joined]), members: taken.members };
      found = found.filter((other) => other !== taken);
    }
    found.push(joined);
  }
  return found;
}

/** The value with the greatest sum of weights. */
export function commonest<T, V>(
  all: T[],
  valueOf: (one: T) => V,
  weightOf: (one: T) => number,
): V | undefined {
  const sums = new Map<V, number>();
  for (const one of all) sums.set(valueOf(one), (sums.get(valueOf(one)) ?? 0) + weightOf(one));
  return [...sums].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The size of most of the letters. */
export function usualSize(spans: Span[]): number {
  const rounded = ({ size }: Span): number => Math.round(size * 2) / 2;
  return commonest(spans, rounded, ({ text }) => text.length) || 10;
}
