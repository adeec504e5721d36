import type { Graphics } from './graphics';
import {
  around,
  type Box,
  clusters,
  type Figure,
  heightOf,
  holds,
  type Span,
  touches,
  widthOf,
} from './layout';
import { linesOf, piecesOf } from './lines';
import type { Sheet } from './spans';

/** In points. Anything smaller is an icon or an ornament. */
const SMALLEST = 20;
/** With more of it under text, a picture is a background and a drawing is a frame. */
const MOST_COVERED = 0.1;

function areaOf(box: Box): number {
  return Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));
}

function isBehindText(box: Box, spans: Span[]): boolean {
  const over = spans.filter((span) => holds(box, span));
  const pieces = linesOf(over).flatMap((line) => piecesOf(line, 1.5));
  const covered = over.reduce((sum, span) => sum + areaOf(span), 0);
  return covered > areaOf(box) * MOST_COVERED || pieces.filter(({ text }) => text.length > 45).length >= 2;
}

function isLarge(box: Box): boolean {
  return Math.min(widthOf(box), heightOf(box)) >= SMALLEST;
}

/** Takes its labels out of the page's text, and keeps their words as its description. */
function drawingAt(box: Box, sheet: Sheet): Figure {
  const labels = new Set(
    linesOf(sheet.spans)
      .flatMap((line) => piecesOf(line, 1))
      .filter((piece) => holds(box, piece) || (piece.text.length < 8 && touches(box, piece, 6)))
      .flatMap((piece) => piece.spans),
  );
  sheet.spans = sheet.spans.filter((span) => !labels.has(span));
  const description = linesOf([...labels]).map(({ text }) => text);
  return { kind: 'figure', ...around([box, ...labels]), scale: 2, description: description.join(' ') };
}

/** A page's pictures and drawings. `described` holds the structure tree's words for each. */
export function figuresOf(sheet: Sheet, graphics: Graphics, described: Map<string, string>): Figure[] {
  const images = graphics.images.filter((image) => areaOf(image) > 0 && !isBehindText(image, sheet.spans));
  const isPaper = (box: Box): boolean => areaOf(box) > sheet.width * sheet.height * 0.6;
  const drawings = clusters(
    graphics.shapes.filter((shape) => !isPaper(shape)),
    8,
  ).filter(({ members, ...box }) => {
    const curved = members.filter(({ isCurved }) => isCurved);
    const isFrame = members.length < 3 && sheet.spans.some((span) => holds(box, span));
    return isLarge(box) && isLarge(around(curved)) && !isFrame && !isBehindText(box, sheet.spans);
  });
  // One picture may be stored in strips, and have arrows drawn on it.
  return clusters<Box & { pixels?: number; mark?: string }>([...images, ...drawings], 0.5)
    .filter(isLarge)
    .map(({ members, ...box }) => {
      const stated = members.flatMap(({ mark }) => described.get(mark ?? '') ?? [])[0];
      const scale = members.reduce((most, { pixels }) => Math.max(most, pixels || 2), 0);
      const figure: Figure = members.every(({ pixels }) => pixels !== undefined)
        ? { kind: 'figure', ...box, scale, description: '' }
        : drawingAt(box, sheet);
      return { ...figure, scale, description: `${stated ?? ''} ${figure.description}`.trim() };
    });
}

/** A browser draws the bullets of a list. This puts a character in the place of each. */
export function addDrawnBullets(sheet: Sheet, { shapes }: Graphics): void {
  const dots = shapes.filter(
    (shape) => widthOf(shape) < 8 && Math.abs(widthOf(shape) - heightOf(shape)) < 0.5,
  );
  if (dots.length === 0) return;
  for (const piece of linesOf(sheet.spans).flatMap((line) => piecesOf(line, 2))) {
    const before = { ...piece, left: piece.left - piece.size * 1.6, right: piece.left - piece.size * 0.3 };
    const dot = dots.find((one) => holds(before, one) && widthOf(one) > piece.size * 0.2);
    const [first] = piece.spans;
    if (dot && first)
      sheet.spans.push({
        ...first,
        text: '•',
        left: dot.left,
        right: dot.right,
        mark: undefined,
        link: undefined,
        isMono: false,
        isContrary: undefined,
      });
  }
}
