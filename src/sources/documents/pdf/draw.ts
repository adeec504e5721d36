import { type Canvas, createCanvas } from '@napi-rs/canvas';
import { AnnotationMode, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Pictures } from '../document';
import { around, type Figure, heightOf, widthOf } from './layout';
import type { Sheet } from './spans';

/** In pixels, of all of a page's figures together. */
const LONGEST_SIDE = 2400;
const MOST_SCALE = 4;
/** A PNG that takes more bytes for each pixel is a photograph. */
const PHOTO_BYTES = 0.7;

function encode(canvas: Canvas): [bytes: Buffer, extension: string] {
  const png = canvas.toBuffer('image/png');
  const isPhoto = png.length > 50_000 && png.length > canvas.width * canvas.height * PHOTO_BYTES;
  return isPhoto ? [canvas.toBuffer('image/jpeg', 85), 'jpg'] : [png, 'png'];
}

/** Gives each figure a file. They are cut from the drawn page, which settles masks, colours, strips and turns. */
export async function drawFigures(
  page: PDFPageProxy,
  sheet: Sheet,
  figures: Figure[],
  pictures: Pictures,
): Promise<void> {
  const placed = figures.map((figure) =>
    sheet.isMirrored
      ? { ...figure, left: sheet.width - figure.right, right: sheet.width - figure.left }
      : figure,
  );
  const area = around(placed);
  const wanted = figures.reduce((most, { scale }) => Math.max(most, scale), 1.5);
  const scale = Math.min(wanted, MOST_SCALE, LONGEST_SIDE / Math.max(widthOf(area), heightOf(area)));
  const pixels = (points: number): number => Math.round(points * scale);
  const whole = createCanvas(pixels(widthOf(area)) + 1, pixels(heightOf(area)) + 1);
  await page.render({
    canvas: whole as never,
    viewport: page.getViewport({ scale, rotation: sheet.rotation }),
    transform: [1, 0, 0, 1, -area.left * scale, -area.top * scale],
    annotationMode: AnnotationMode.DISABLE,
  }).promise;
  for (const [at, box] of placed.entries()) {
    const cut = createCanvas(pixels(widthOf(box)) || 1, pixels(heightOf(box)) || 1);
    cut.getContext('2d').drawImage(whole, -pixels(box.left - area.left), -pixels(box.top - area.top));
    (figures[at] as Figure).name = pictures.add(...encode(cut));
  }
}
