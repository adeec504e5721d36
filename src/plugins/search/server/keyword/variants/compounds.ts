import { ALWAYS, db, sql } from '../../../../../platform/db';
import type { Selection } from '../../selection';
import { isCompounding } from '../../text/dictionaries';
import { documentsWith, statisticsOf } from '../statistics';
import { lexemesOf, stemmersFor, stemsOf, usage, type Stemmed, type Stems } from '../stems';
import { REJOINED, type Variant } from './variant';
import { halvesOf, isLoose } from './written-forms';

/** Shorter strings stand inside too many words by chance. */
const SHORTEST_PART = 4;
const SHORTEST_REST = 3;
const MOST_WORDS = 12;
const WORDS_READ = 400;
const MOST_COMPOUNDS = 24;
const LONGEST_PARTED = 40;

/**
 * For each word, the tenant's compounds that begin or end with it: `Datenbanksicherung` for `Sicherung`.
 * They are looked for in the languages that have them, or in all if `isAnyLanguage`.
 */
export async function compoundsWith(
  selection: Selection,
  words: Stemmed[],
  isAnyLanguage = false,
): Promise<Variant[]> {
  const asked = words
    .filter(({ word }) => isLoose(word) && !word.within)
    .flatMap(({ word, stems }) => {
      const own = stems.filter(([dictionary]) => isAnyLanguage || isCompounding(dictionary));
      const [root = ''] = lexemesOf(own).sort((a, b) => a.length - b.length);
      return root.length >= SHORTEST_PART ? { word, own, root } : [];
    })
    .sort((a, b) => b.root.length - a.root.length)
    .slice(0, MOST_WORDS);
  if (asked.length === 0) return [];
  const { tenantId } = selection.actor;
  // A root is made of letters, so it holds no wildcard.
  const found = await db.rows<{ place: number; word: string; term: string }>(
    sql`
      SELECT place::int - 1 AS place, w.word, w.term
      FROM unnest(${asked.map(({ root }) => `%${root}%`)}::text[]) WITH ORDINALITY AS given (pattern, place), LATERAL (
        SELECT word, term FROM (SELECT * FROM search_words WHERE word LIKE pattern COLLATE "C" OFFSET 0) w
        WHERE tenant_id = ${tenantId} LIMIT ${WORDS_READ}) w
      ORDER BY w.word`,
    { overtakes: ALWAYS },
  );
  return asked.flatMap(({ word: { form, start, end }, own }, place) => {
    const isCompound = ({ word, term }: { word: string; term: string }): boolean =>
      lexemesOf(own).some((stem) => {
        const isHead =
          (term.endsWith(stem) && term.length >= stem.length + SHORTEST_REST) ||
          (word.endsWith(form) && word.length >= form.length + SHORTEST_REST);
        return isHead || (word.startsWith(form) && term.length >= form.length + SHORTEST_REST);
      });
    const compounds = found
      .filter((row) => row.place === place && isCompound(row))
      .map(({ term }) => ({ term, documents: documentsWith(selection.known.index, selection.corpus, term) }))
      .sort((a, b) => b.documents - a.documents);
    const terms = [...new Set(compounds.map(({ term }) => term))].slice(0, MOST_COMPOUNDS);
    const stems = own.flatMap(([dictionary]) => terms.map((term): Stems[number] => [dictionary, term]));
    return stems.length > 0 ? { start, end, word: `…${form}…`, stems, share: REJOINED } : [];
  });
}

export interface Part {
  word: string;
  stems: Stems;
  documents: number;
}

/** The two words of the tenant's pages that a compound is made of, if there are such. */
export async function partsOf(selection: Selection, compound: string): Promise<Part[]> {
  const { corpus } = selection;
  if (compound.length > LONGEST_PARTED || !corpus.dictionaries.some(isCompounding)) return [];
  const cuts = halvesOf(compound, SHORTEST_PART).flatMap(([first, second]) => [
    [first, second],
    ...(first.endsWith('s') && first.length > SHORTEST_PART ? [[first.slice(0, -1), second]] : []),
  ]);
  const stemmers = await stemmersFor(corpus, cuts.flat());
  const stemsIn = (form: string): Stems =>
    stemsOf(form, stemmers).filter(([dictionary]) => isCompounding(dictionary));
  const statistics = statisticsOf(selection, lexemesOf(cuts.flat().flatMap(stemsIn)));
  const rarest = (parts: Part[]): number => Math.min(...parts.map(({ documents }) => documents));
  const [best = []] = cuts
    .map((forms) =>
      forms.map((word) => ({ word, stems: stemsIn(word), ...usage(stemsIn(word), statistics) })),
    )
    .filter((parts) => parts.every(({ isKnown }) => isKnown))
    .sort((a, b) => rarest(b) - rarest(a));
  return best;
}
