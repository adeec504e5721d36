import { type Line, type Span, widthOf } from './layout';
import { lineOf } from './lines';

/** The private characters are the bullets of Symbol and Wingdings. */
const MARKER =
  /^(?:[•◦▪▫■□●○‣⁃∙·►▸▶➢➤✓✔❖◆◇・\uE000-\uF8FF]\s*|[-–*∗]\s+|(?:\d{1,3}[.)]|\(?(?:\d{1,3}|[a-z]|[ivx]{1,4})\)|(?:[a-z]|[ivx]{1,4})\.)\s+)(?=\S)/u;

/** Dots that lead to a page's number, in a table of contents. */
export const LEADER = /(?:[.·…] ?){5,200}/g;

/** A list item's bullet or number, and the line without it. */
export function splitMarker(line: Line): { marker: string; rest: Line } | undefined {
  // Word's second bullet is a letter in another font.
  const isRing = line.spans[0]?.text === 'o' && line.spans[0].font !== line.spans[1]?.font;
  const marker = (isRing && line.text.startsWith('o ') ? 'o' : MARKER.exec(line.text)?.[0])?.trim();
  if (!marker) return undefined;
  let left = marker.length;
  const spans = line.spans.flatMap((span): Span[] => {
    const whole = span.text.trimStart();
    const text = left > 0 ? whole.slice(left).trimStart() : span.text;
    left -= whole.length;
    const start = span.right - (widthOf(span) * text.length) / span.text.length;
    return text ? [{ ...span, text, left: start }] : [];
  });
  const rest = lineOf(spans);
  // Where the line has words of both directions, its first span may not be its first word.
  return line.text.endsWith(rest.text) && rest.text ? { marker, rest } : undefined;
}
