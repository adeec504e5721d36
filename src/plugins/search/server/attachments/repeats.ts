import { db, sql } from '../../../../platform/db';
import { analyse, GAP } from '../indexing/analyse';
import type { Plan } from '../keyword/plan';
import type { Selection } from '../selection';

/** A piece of an attachment's text. */
interface Excerpt {
  item: number;
  dictionary: string;
  text: string;
}

const RUN_TERMS = 3;
const RUNS_SAMPLED = 40;
/** A conversion drops running heads and page numbers, and reorders tables, so a copy is never exact. */
const COPIED_SHARE = 0.6;

async function termsOf({ text, dictionary }: Excerpt): Promise<string[]> {
  const page = { title: '', description: '', tags: [], sections: [{ id: null, headings: [], text }] };
  const { pages } = await analyse([page], dictionary);
  return pages.flat().flatMap(({ blocks }) => blocks.map(({ terms }) => terms));
}

function sampleRuns(lines: string[]): string[] {
  const words = lines.flatMap((line) => line.split(GAP, 1)[0]?.match(/\S+/g) ?? []);
  const starts = Math.max(1, words.length - RUN_TERMS + 1);
  const count = Math.min(starts, RUNS_SAMPLED);
  return Array.from({ length: count }, (_, place) => {
    const start = Math.floor((place * starts) / count);
    return ` ${words.slice(start, start + RUN_TERMS).join(' ')} `;
  });
}

/** The terms of each item's own text in order, with no gap between its sections. */
async function ownTerms(selection: Selection, items: number[]): Promise<Map<number, string>> {
  const rows = await db.rows<{ item: number; terms: string }>(sql`
    SELECT d.item, min(d.title_terms) || string_agg(b.terms, '' ORDER BY d.id, b.place) AS terms
    FROM items i JOIN search_documents d ON d.item = i.id AND d.version = ${selection.version},
      LATERAL (SELECT place, terms FROM search_blocks WHERE document = d.id OFFSET 0) b
    WHERE i.id = ANY(${items}::int[]) AND d.attachment_id IS NULL GROUP BY d.item`);
  return new Map(rows.map(({ item, terms }) => [item, terms.replaceAll(GAP, '').replace(/ {2,}/g, ' ')]));
}

/**
 * Those excerpts that their pages say too, as a page does that was converted from its attachment. One
 * that holds a word of the query which the page lacks is no repeat, however alike the rest.
 */
export async function repeatedByPages<T extends Excerpt>(
  selection: Selection,
  plan: Plan,
  excerpts: T[],
): Promise<T[]> {
  if (excerpts.length === 0) return [];
  const pages = await ownTerms(selection, [...new Set(excerpts.map(({ item }) => item))]);
  const asked = plan.terms.flatMap(({ lexemes }) => lexemes.map((lexeme) => ` ${lexeme} `));
  const repeated: T[] = [];
  for (const excerpt of excerpts) {
    const own = pages.get(excerpt.item) ?? '';
    const lines = await termsOf(excerpt);
    const runs = sampleRuns(lines);
    const isCopy = runs.filter((run) => own.includes(run)).length >= COPIED_SHARE * runs.length;
    const adds = (term: string): boolean => lines.some((line) => line.includes(term)) && !own.includes(term);
    if (isCopy && !asked.some(adds)) repeated.push(excerpt);
  }
  return repeated;
}
