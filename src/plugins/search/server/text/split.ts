export interface Span {
  start: number;
  end: number;
}

/** Where a text may be cut, best first: paragraphs, lines, sentences, words, punctuation. */
const BREAKS = [/\n\n/g, /\n/g, /[.!?]\s|[。！？]/g, /\s/g, /[^\p{L}\p{N}\p{M}]/gu];

/** Cuts a text into spans of at most `limit` characters, which together are the whole text. */
export function splitText(text: string, limit: number): Span[] {
  const spans: Span[] = [];
  let start = 0;
  while (text.length - start > limit) {
    // Spans of even length, so that the last is not a scrap.
    const rest = text.length - start;
    const room = Math.min(limit, Math.ceil((rest / Math.ceil(rest / limit)) * 1.25));
    const end = start + lastBreak(text.slice(start, start + room));
    spans.push({ start, end });
    start = end;
  }
  return [...spans, { start, end: text.length }];
}

function lastBreak(window: string): number {
  const whole = /[\ud800-\udbff]$/.test(window) && window.length > 1 ? window.slice(0, -1) : window;
  for (const pattern of BREAKS) {
    const last = Array.from(whole.matchAll(pattern)).at(-1);
    if (last && last.index >= whole.length / 2) return last.index + last[0].length;
  }
  return whole.length;
}
