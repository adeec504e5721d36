import { type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { TextItem } from 'pdfjs-dist/types/src/display/api';
import { type Box, commonest, type Span } from './layout';

/** A page's text, and how the page was turned to read it. */
export interface Sheet {
  number: number;
  spans: Span[];
  width: number;
  height: number;
  rotation: number;
  isMirrored: boolean;
  /** From the file's coordinates to those of a `Box`. */
  matrix: number[];
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;
/** Ligatures, Arabic letter shapes and the radicals that fonts use for the like Chinese characters. */
const SHAPES = /[\uFB00-\uFDFF\uFE70-\uFEFC\u2F00-\u2FDF]+/g;
/** PDF.js turns the two letters of the lam-alef ligature around. After the article's alef that shows, as no word has two in a row. */
const TURNED_LIGATURE = /\u0627([\u0622\u0623\u0625\u0627])\u0644/g;
const MONO =
  /mono(?!type)|courier|consol|menlo|monaco|typewriter|code|(?:cm|sf|ec|tx)\w?tt|nimbusmon|lettergothic/i;
const BOLD = /bold|black|heavy|demi|-medi$|-mediital|(?:cm|sf|ec)(?:bx|sx|ssbx|b\d)|[-,]bd/i;
const ITALIC = /ital|oblique|(?:cm|sf|ec)(?:ti|sl)|-(?:bold)?it$/i;

export function boxOf(matrix: number[], corners: ArrayLike<number>): Box {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  Util.axialAlignedBoundingBox(Array.from(corners), matrix, bounds);
  const [left = 0, top = 0, right = 0, bottom = 0] = bounds;
  return { left, top, right, bottom };
}

/** The way that its text runs, in degrees against the clock. Vertical writing is read as if it were turned. */
function angleOf({ transform, dir }: TextItem): number {
  const [a = 1, b = 0] = transform as number[];
  return (Math.round((Math.atan2(b, a) * 180) / Math.PI / 5) * 5 + (dir === 'ttb' ? 270 : 0) + 360) % 360;
}

function spanOf(item: TextItem, sheet: Sheet): Span {
  const matrix = Util.transform(sheet.matrix, item.transform) as number[];
  const [, , c = 0, d = 0, x = 0, bottom = 0] = matrix;
  const size = Math.hypot(c, d) || 1;
  const length = item.dir === 'ttb' ? item.height : item.width;
  const left = sheet.isMirrored ? x - length : x;
  const text = item.str
    .replace(SHAPES, (shapes) => shapes.normalize('NFKC'))
    .replace(TURNED_LIGATURE, '\u0627\u0644$1')
    .replace(/\p{Cc}/gu, '');
  return {
    text,
    size,
    left,
    right: left + length,
    top: bottom - size * 0.75,
    bottom,
    font: item.fontName,
    order: sheet.spans.length,
    isContrary: /\p{L}/u.test(text) ? (item.dir === 'rtl') !== sheet.isMirrored : undefined,
    isTilted: angleOf(item) !== sheet.rotation,
  };
}

export async function readSheet(page: PDFPageProxy): Promise<Sheet> {
  const { items, styles } = await page.getTextContent({ includeMarkedContent: true });
  const texts = items.filter((item) => 'str' in item);
  const letters = ({ str }: TextItem): number => str.match(/\p{L}/gu)?.length ?? 0;
  const angle = commonest(texts, angleOf, ({ str }) => str.length) ?? page.rotate;
  const rotation = angle % 90 === 0 ? angle : page.rotate;
  const isMirrored = commonest(texts, ({ str }) => RIGHT_TO_LEFT.test(str), letters) ?? false;
  const { width, height, transform } = page.getViewport({ scale: 1, rotation });
  const matrix = isMirrored ? (Util.transform([-1, 0, 0, 1, width, 0], transform) as number[]) : transform;
  const sheet: Sheet = { number: page.pageNumber, spans: [], width, height, rotation, isMirrored, matrix };
  const marks: (string | undefined)[] = [];
  for (const item of items) {
    if ('str' in item) {
      const span = spanOf(item, sheet);
      const isMono = styles[item.fontName]?.fontFamily === 'monospace';
      if (span.text.trim() && Number.isFinite(span.right + span.top))
        sheet.spans.push({ ...span, isMono, mark: marks.at(-1) });
    } else if (item.type === 'endMarkedContent') marks.pop();
    else marks.push(item.id ?? marks.at(-1));
  }
  return sheet;
}

/** The fonts' names are known only once the page's drawing has been read. */
export function nameStyles(page: PDFPageProxy, spans: Span[]): void {
  for (const span of spans) {
    const font = page.commonObjs.has(span.font) ? (page.commonObjs.get(span.font) as { name?: string }) : {};
    const name = (font.name ?? '').replace(/^[A-Z]{6}\+/, '');
    span.isBold = BOLD.test(name);
    span.isItalic = ITALIC.test(name);
    // Every font for Chinese, Japanese or Korean has letters of one width, as does a font of a single symbol.
    const isProportional = /gothic|mincho|sim|song|hei|ming|kai|batang|gulim|dotum|cjk|symbol|dings|emoji/i;
    const isFixed = span.isMono && /^[ -~]+$/.test(span.text) && !isProportional.test(name);
    span.isMono = MONO.test(name.replace(/unicode/i, '')) || (isFixed && !/^(?:cm|ms|lm|eu|rs)/i.test(name));
  }
}
