import type { Span } from '../text/split';
import type { Mark } from './highlight';

const LENGTH = 220;
/** How far before its first mark a snippet may begin, to catch the start of the sentence. */
const LEAD = 70;
const SENTENCE_END = /[.!?:]\s+|[。！？]|\n+/g;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character).replace(/\s+/g, ' ');
}

/** The part of a text that shows most of the query, as escaped HTML with `<mark>`. */
export function snippetOf(text: string, marks: Mark[]): string {
  const { start, end } = windowAround(text, densest(marks));
  let html = '';
  let written = start;
  for (const mark of merge(marks)) {
    const [from, to] = [Math.max(mark.start, start), Math.min(mark.end, end)];
    if (from >= to) continue;
    html += `${escape(text.slice(written, from))}<mark>${escape(text.slice(from, to))}</mark>`;
    written = to;
  }
  html += escape(text.slice(written, end));
  const dots = (rest: string): string => (rest.trim() === '' ? '' : '…');
  return dots(text.slice(0, start)) + html.trim() + dots(text.slice(end));
}

/** The stretch whose distinct terms weigh most. */
function densest(marks: Mark[]): Span {
  let best = { start: 0, end: 0, weight: 0 };
  marks.forEach(({ start }, index) => {
    const terms: number[] = [];
    let [end, weight] = [0, 0];
    for (
      let at = index, mark;
      (mark = marks[at]) && (at === index || mark.end <= start + LENGTH - LEAD);
      at++
    ) {
      end = Math.max(end, mark.end);
      if (terms.includes(mark.term)) continue;
      terms.push(mark.term);
      weight += mark.weight;
    }
    if (weight > best.weight) best = { start, end, weight };
  });
  return best;
}

function windowAround(text: string, core: Span): Span {
  const earliest = Math.max(0, Math.min(core.start - LEAD, text.length - LENGTH));
  const before = text.slice(earliest, core.start);
  const sentences = [...before.matchAll(SENTENCE_END)];
  const isNearEnd = earliest < core.start - LEAD;
  const opening = (isNearEnd ? sentences[0] : sentences.at(-1)) ?? /\s/.exec(before);
  const start = earliest > 0 && opening ? earliest + opening.index + opening[0].length : earliest;

  const latest = Math.max(core.end, start + LENGTH);
  const space = text.lastIndexOf(' ', latest);
  const endsAtWord = latest < text.length && space >= Math.max(core.end, latest - LEAD);
  return { start: whole(text, start), end: whole(text, endsAtWord ? space : Math.min(latest, text.length)) };
}

/** Moves a cut out of the middle of a surrogate pair. */
function whole(text: string, cut: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(cut)) ? cut - 1 : cut;
}

function merge(marks: Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of marks) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
