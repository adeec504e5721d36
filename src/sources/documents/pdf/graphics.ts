import { AnnotationMode, OPS, type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { around, type Box, heightOf, widthOf } from './layout';
import { boxOf, type Sheet } from './spans';

/** All that a page shows but its text. */
export interface Graphics {
  /** Level and upright lines, and the edges of boxes. */
  rules: Box[];
  /** Every other thing that is drawn. */
  shapes: (Box & { isCurved: boolean })[];
  images: (Box & { pixels: number; mark?: string })[];
}

interface State {
  matrix: number[];
  clip: Box;
  isWhite: boolean;
}

/** Past this many, a page is a map or a plot, and more of them tell nothing new. */
const MOST_SHAPES = 4000;
const THIN = 2.5;
/** By PDF.js's number for a step of a path: move, line, two kinds of curve, close. */
const NUMBERS_IN_STEP = [2, 2, 6, 4, 0];
const IMAGES: number[] = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];
const FILLS: number[] = [OPS.fill, OPS.eoFill];

function within(clip: Box, box: Box): Box {
  return {
    left: Math.max(clip.left, box.left),
    top: Math.max(clip.top, box.top),
    right: Math.min(clip.right, box.right),
    bottom: Math.min(clip.bottom, box.bottom),
  };
}

/** The straight steps of a path; undefined if it has a curve or a slant. */
function sidesOf(path: ArrayLike<number>, matrix: number[]): Box[] | undefined {
  const sides: Box[] = [];
  let [start, here] = [
    [0, 0],
    [0, 0],
  ];
  for (let at = 0; at < path.length; at += 1 + (NUMBERS_IN_STEP[path[at] ?? 0] ?? 0)) {
    if (path[at] === 2 || path[at] === 3) return undefined;
    const next = path[at] === 4 ? start : [path[at + 1] ?? 0, path[at + 2] ?? 0];
    if (path[at] === 0) start = next;
    else sides.push(boxOf(matrix, [...here, ...next]));
    here = next;
  }
  return sides.every((side) => Math.min(widthOf(side), heightOf(side)) < THIN) ? sides : undefined;
}

function addPath(graphics: Graphics, state: State, paint: number, path: ArrayLike<number>, box: Box): void {
  if (FILLS.includes(paint) && state.isWhite) return;
  const sides = sidesOf(path, state.matrix);
  const isLine = Math.min(widthOf(box), heightOf(box)) < THIN;
  if (graphics.shapes.length < MOST_SHAPES) graphics.shapes.push({ ...box, isCurved: !sides });
  // A filled box is a background. A path of many is a table's borders.
  const isRuled = !FILLS.includes(paint) || (sides?.length ?? 0) > 5;
  for (const rule of isLine ? [box] : isRuled ? (sides ?? []) : [])
    if (graphics.rules.length < MOST_SHAPES && widthOf(rule) + heightOf(rule) > 4) graphics.rules.push(rule);
}

export async function readGraphics(page: PDFPageProxy, sheet: Sheet): Promise<Graphics> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const graphics: Graphics = { rules: [], shapes: [], images: [] };
  const saved: State[] = [];
  const marks: (string | undefined)[] = [];
  const paper = around([{ left: 0, top: 0, right: sheet.width, bottom: sheet.height }]);
  let state: State = { matrix: sheet.matrix, clip: paper, isWhite: false };
  const transform = (by: unknown): void => {
    if (by) state = { ...state, matrix: Util.transform(state.matrix, by) as number[] };
  };
  for (const [at, operation] of fnArray.entries()) {
    const values = (argsArray[at] ?? []) as unknown[];
    if (operation === OPS.save || operation === OPS.paintFormXObjectBegin) {
      saved.push(state);
      transform(values[0]);
    } else if (operation === OPS.restore || operation === OPS.paintFormXObjectEnd)
      state = saved.pop() ?? state;
    else if (operation === OPS.transform) transform(values);
    else if (operation === OPS.setFillRGBColor) state = { ...state, isWhite: values[0] === '#ffffff' };
    else if (operation === OPS.endMarkedContent) marks.pop();
    else if (operation === OPS.beginMarkedContent || operation === OPS.beginMarkedContentProps)
      marks.push(typeof values[1] === 'number' ? `_mc${values[1]}` : marks.at(-1));
    else if (IMAGES.includes(operation)) {
      const whole = boxOf(state.matrix, [0, 0, 1, 1]);
      const pixels = Number(values[1] ?? (values[0] as { width: number }).width) / widthOf(whole);
      if (graphics.images.length < MOST_SHAPES)
        graphics.images.push({ ...within(state.clip, whole), pixels, mark: marks.at(-1) });
    } else if (operation === OPS.constructPath && values[2]) {
      const [paint, [path], corners] = values as [number, [Float32Array], Float32Array];
      const box = within(state.clip, boxOf(state.matrix, corners));
      if (fnArray[at - 1] === OPS.clip || fnArray[at - 1] === OPS.eoClip) state = { ...state, clip: box };
      if (paint !== OPS.endPath && widthOf(box) >= 0 && heightOf(box) >= 0)
        addPath(graphics, state, paint, path, box);
    }
  }
  return graphics;
}
