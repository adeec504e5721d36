import { blocksOf } from './aligned';
import { columnsOf, isSpan, type Part } from './columns';
import { addDrawnBullets, figuresOf } from './figures';
import type { Graphics } from './graphics';
import { ruledTables } from './grids';
import {
  around,
  type Block,
  type Figure,
  holds,
  isTextBlock,
  type Line,
  type Span,
  spansIn,
  type Table,
} from './layout';
import { lineOf, linesOf } from './lines';
import type { Sheet } from './spans';
import { descriptionsIn, insertInPlace, type Tag, taggedBlocks } from './tagged';

export interface ArrangedPage {
  sheet: Sheet;
  blocks: Block[];
  figures: Figure[];
}

/** Where full lines end. A few may stick out, such as a long address. */
function marginOf(lines: Line[]): number {
  return lines.map(({ right }) => right).sort((a, b) => b - a)[Math.floor(lines.length / 15)] ?? 0;
}

function columnBlocks(parts: Part[], leastMargin: number): Block[] {
  const lines = linesOf(parts.filter(isSpan));
  const margin = Math.max(marginOf(lines), leastMargin);
  const blocks = blocksOf(lines, margin);
  for (const part of parts)
    if (!isSpan(part)) blocks.splice(blocks.findLastIndex(({ top }) => top < part.top) + 1, 0, part);
  return blocks;
}

function tiltedBlocks(spans: Span[]): Block[] {
  const lines = spans.map((span) => lineOf([span]));
  return lines.length > 0 ? [{ kind: 'paragraph', ...around(lines), lines }] : [];
}

/** A page's blocks in reading order, going by where they stand. */
export function placedBlocks(sheet: Sheet, fixed: Block[]): Block[] {
  const level = sheet.spans.filter(({ isTilted }) => !isTilted);
  const columns = columnsOf([...level, ...fixed]);
  // A page of short lines shows no margin of its own.
  const leastMargin = columns.length === 1 ? sheet.width * 0.6 : 0;
  const blocks = columns.flatMap((parts) => {
    const own = columnBlocks(parts, leastMargin);
    const first = own.find(isTextBlock);
    if (first) first.isFirst = true;
    return own;
  });
  return [...blocks, ...tiltedBlocks(sheet.spans.filter(({ isTilted }) => isTilted))];
}

/** The tree does not say which cells are merged, and the borders do. */
function withMergedCells(block: Block, ruled: Table[]): Block {
  if (block.kind !== 'table' || new Set(block.rows.map((row) => row.length)).size === 1) return block;
  const size = spansIn(block).length;
  return ruled.find((table) => holds(table, block) && spansIn(table).length === size) ?? block;
}

export function arrangePage(sheet: Sheet, graphics: Graphics, tree: Tag | null): ArrangedPage {
  const whole = sheet.spans;
  const tables = ruledTables(sheet, graphics.rules);
  const outside = new Set(sheet.spans);
  const shapes = graphics.shapes.filter((shape) => !tables.some((table) => holds(table, shape)));
  const figures = figuresOf(sheet, { ...graphics, shapes }, descriptionsIn(tree));
  const remaining = new Set(sheet.spans);
  const tagged = taggedBlocks(
    tree,
    whole.filter((span) => remaining.has(span) || !outside.has(span)),
  )?.map((block) => withMergedCells(block, tables));
  if (!tagged) {
    addDrawnBullets(sheet, graphics);
    return { sheet, figures, blocks: placedBlocks(sheet, [...tables, ...figures]) };
  }
  const first = tagged.find(isTextBlock);
  if (first) first.isFirst = true;
  for (const figure of figures) insertInPlace(tagged, figure);
  return { sheet, figures, blocks: tagged };
}
