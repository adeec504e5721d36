import { ALWAYS, db, sql, type Sql } from '../../../../platform/db';
import type { Selection } from '../selection';
import { editDistance } from '../text/edit-distance';
import { documentsWith, statisticsOf } from './statistics';

export interface Spelling {
  word: string;
  term: string;
  documents: number;
}

const SHORTEST_PREFIX = 2;
const SHORTEST_TYPO = 4;
/** From this length on, a word may have two mistakes. */
const LONG_WORD = 9;
const WORDS_READ = 200;
const WORDS_CHECKED = 20;
const LAST_CHARACTER = '\u{10ffff}';

/** Most used first. The list may have words of pages that are hidden or not yet saved: `known` sorts those out. */
async function wordsWhere({ actor, known, corpus }: Selection, condition: Sql): Promise<Spelling[]> {
  const words = await db.rows<Omit<Spelling, 'documents'>>(
    sql`SELECT word, term FROM search_words WHERE tenant_id = ${actor.tenantId} AND ${condition} LIMIT ${WORDS_READ}`,
    { prepared: true, overtakes: ALWAYS },
  );
  return words
    .map((one) => ({ ...one, documents: documentsWith(known.index, corpus, one.term) }))
    .sort((a, b) => b.documents - a.documents || a.word.length - b.word.length || (a.word < b.word ? -1 : 1));
}

/** The first word of each term that stands in a page that the actor may read. */
function known(selection: Selection, words: Spelling[]): Spelling[] {
  const firstByTerm = words.filter(
    (word, index) => words.findIndex(({ term }) => term === word.term) === index,
  );
  const checked = firstByTerm.slice(0, WORDS_CHECKED);
  const statistics = statisticsOf(
    selection,
    checked.map(({ term }) => term),
  );
  return checked.filter(({ term }) => statistics.get(term)?.isKnown);
}

/** The words that begin with `prefix` and are in at least so many documents, most used first. */
export async function completions(selection: Selection, prefix: string, atLeast = 0): Promise<Spelling[]> {
  if (prefix.length < SHORTEST_PREFIX) return [];
  const words = await wordsWhere(selection, sql`word > ${prefix} AND word < ${prefix + LAST_CHARACTER}`);
  return known(
    selection,
    words.filter(({ documents }) => documents >= atLeast),
  );
}

/** The word that `typo` was most likely meant to be. */
export async function correction(selection: Selection, typo: string): Promise<Spelling | undefined> {
  if (typo.length < SHORTEST_TYPO) return undefined;
  const allowed = typo.length < LONG_WORD ? 1 : 2;
  // Swapping two letters of a short word leaves too few of its trigrams.
  const swaps = Array.from(
    typo.slice(1),
    (letter, at) => typo.slice(0, at) + letter + typo[at] + typo.slice(at + 2),
  );
  const words = await wordsWhere(
    selection,
    sql`(word % (SELECT ${typo}::text) OR word = ANY(${swaps}::text[]))
      AND length(word) BETWEEN ${typo.length - allowed} AND ${typo.length + allowed}`,
  );
  const near = words
    .map((word) => ({ ...word, distance: editDistance(typo, word.word) }))
    .filter(({ distance }) => distance > 0 && distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  return known(selection, near)[0];
}
