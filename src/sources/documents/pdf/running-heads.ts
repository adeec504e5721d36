import { type Box, type Figure, type Line } from './layout';
import { linesOf } from './lines';
import type { Sheet } from './spans';

/** The share of a page's height, at each end, in which they are looked for. */
const MARGIN = 0.16;
const PAGE_NUMBER =
  /^[-–—[( ]*(?:(?:page|seite|página|p\.) )?(?:\d{1,4}|[ivx]{1,6})(?: ?(?:\/|of|von|de|sur) ?\d{1,4})?[-–—\]) ]*$/i;

function isInMargin(box: Box, { height }: Sheet): boolean {
  return box.bottom < height * MARGIN || box.top > height * (1 - MARGIN);
}

/** The outermost few of `lines`, as far as a gap parts them from the rest. */
function setApart(lines: Line[], sheet: Sheet, bodySize: number): Line[] {
  const fits = (line: Line): boolean => isInMargin(line, sheet) && line.size <= bodySize * 1.2;
  const isApart = (line: Line, next: Line | undefined): boolean =>
    next !== undefined && Math.abs(next.bottom - line.bottom) > Math.min(line.size, bodySize) * 1.8;
  const outer = lines.slice(0, 3).filter((_, at) => lines.slice(0, at + 1).every(fits));
  return outer.slice(0, 1 + outer.findLastIndex((line, at) => isApart(line, lines[at + 1])));
}

/** What a line shares with its like on other pages: its words, or a number that keeps step with the page's. */
function signsOf({ text, bottom }: Line, { number }: Sheet): string[] {
  const height = Math.round(bottom / 4);
  const numbers = [/^\d{1,4}\b(?!\.)/, /(?<![\d.])\d{1,4}$/].flatMap((edge) => edge.exec(text) ?? []);
  const inStep = new Set(numbers.map((found) => Number(found) - number));
  const words = text.replace(/\d+/g, (digits) => (Math.abs(Number(digits) - number) < 3 ? '#' : digits));
  return [`${height} ${words}`, ...[...inStep].map((offset) => `${height} +${offset}`)];
}

function tally(signs: string[][]): (sign: string) => number {
  const counts = new Map<string, number>();
  for (const page of signs) for (const sign of new Set(page)) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  return (sign) => counts.get(sign) ?? 0;
}

/** Takes headers, footers and page numbers out of each page's text. */
export function dropRunningHeads(sheets: Sheet[], bodySize: number): void {
  const outer = sheets.map((sheet) => {
    const lines = linesOf(sheet.spans.filter(({ isTilted }) => !isTilted));
    const found = [lines, lines.toReversed()].flatMap((side) => setApart(side, sheet, bodySize));
    // A page keeps its text, even if all of that lies in the margins.
    const isAll = new Set(found).size === lines.length;
    const kept = lines.filter(
      (line) =>
        (!isAll && found.includes(line)) ||
        ((line === lines[0] || line === lines.at(-1)) &&
          isInMargin(line, sheet) &&
          PAGE_NUMBER.test(line.text)),
    );
    return kept.map((line) => ({ line, signs: signsOf(line, sheet) }));
  });
  const count = tally(outer.map((lines) => lines.flatMap(({ signs }) => signs)));
  const tilted = tally(sheets.map(({ spans }) => spans.flatMap((span) => (span.isTilted ? span.text : []))));
  const often = sheets.length > 4 ? 3 : 2;
  for (const [at, sheet] of sheets.entries()) {
    const dropped = new Set(
      outer[at]
        ?.filter(
          ({ line, signs }) => PAGE_NUMBER.test(line.text) || signs.some((sign) => count(sign) >= often),
        )
        .flatMap(({ line }) => line.spans),
    );
    const isWatermark = (text: string): boolean => tilted(text) >= Math.max(often, sheets.length * 0.8);
    sheet.spans = sheet.spans.filter(
      (span) => !dropped.has(span) && !(span.isTilted && isWatermark(span.text)),
    );
  }
}

/** The figures that stand in the same place in the margin of page after page. */
export function logosIn(pages: { sheet: Sheet; figures: Figure[] }[]): Set<Figure> {
  const signOf = ({ left, top, right }: Box): string => [left, top, right].map(Math.round).join();
  const outer = pages.map(({ sheet, figures }) => figures.filter((figure) => isInMargin(figure, sheet)));
  const count = tally(outer.map((figures) => figures.map(signOf)));
  return new Set(outer.flat().filter((figure) => count(signOf(figure)) >= 2));
}
