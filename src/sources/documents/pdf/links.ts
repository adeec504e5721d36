import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type Box, type Span, widthOf } from './layout';
import { boxOf, type Sheet } from './spans';

export type Destination = string | unknown[] | null | undefined;

interface Annotation {
  subtype: string;
  rect: number[];
  url?: string;
  dest?: Destination;
}

/** The page that a link or a bookmark leads to, and how far down it. */
export async function placeOf(
  pdf: PDFDocumentProxy,
  destination: Destination,
): Promise<{ page: number; top: number } | undefined> {
  try {
    const explicit = typeof destination === 'string' ? await pdf.getDestination(destination) : destination;
    const [target, mode, ...numbers] = (explicit ?? []) as [never, { name: string }, ...(number | null)[]];
    const page = 1 + (typeof target === 'number' ? target : await pdf.getPageIndex(target));
    const height = mode.name === 'XYZ' ? numbers[1] : numbers.at(-1);
    const top = (await pdf.getPage(page)).view[3] ?? 0;
    return { page, top: top - (height ?? top) };
  } catch {
    // It leads nowhere.
    return undefined;
  }
}

/** Letters have no places of their own, so this is the edge of a word that is nearest to `x`. */
function cutAt(span: Span, x: number): number {
  const { length } = span.text;
  const guess = ((x - span.left) / widthOf(span)) * length;
  const edges = [...span.text.matchAll(/(?<=[\s([])|(?=[\s)\]]|[.,;:](?:\s|$))|(?=\p{sc=Han})/gu)];
  return [length, ...edges.map(({ index }) => index)].reduce(
    (best, edge) => (Math.abs(edge - guess) < Math.abs(best - guess) ? edge : best),
    0,
  );
}

function linked(span: Span, area: Box, link: string, isMirrored: boolean): Span[] {
  const middle = (span.top + span.bottom) / 2;
  const shared = Math.min(span.right, area.right) - Math.max(span.left, area.left);
  if (span.link || middle < area.top || middle > area.bottom || shared <= 0) return [span];
  if (isMirrored || span.isContrary) return [shared > widthOf(span) / 2 ? { ...span, link } : span];
  const cuts = [0, cutAt(span, area.left), cutAt(span, area.right), span.text.length];
  const xOf = (cut: number): number => span.left + (widthOf(span) * cut) / span.text.length;
  return [0, 1, 2].flatMap((part) => {
    const [from = 0, to = 0] = cuts.slice(part);
    const piece = { ...span, text: span.text.slice(from, to), left: xOf(from), right: xOf(to) };
    return piece.text.trim() ? [part === 1 ? { ...piece, link } : piece] : [];
  });
}

/** Marks the text that lies under each of the page's links. */
export async function markLinks(pdf: PDFDocumentProxy, page: PDFPageProxy, sheet: Sheet): Promise<void> {
  for (const { subtype, rect, url, dest } of (await page.getAnnotations()) as Annotation[]) {
    if (subtype !== 'Link') continue;
    const place = url ? undefined : await placeOf(pdf, dest);
    const link = place ? `#${place.page}:${Math.round(place.top)}` : url;
    const area = boxOf(sheet.matrix, rect);
    if (link) sheet.spans = sheet.spans.flatMap((span) => linked(span, area, link, sheet.isMirrored));
  }
}
