import { LRUCache } from 'lru-cache';
import { ALWAYS, db, join, sql, type Sql } from '../../../../platform/db';
import { onForget } from '../../../../platform/forgetting';
import { ENGLISH, snowballOf } from './dictionaries';
import { isUnspaced } from './tokens';

/** Gives the term under which a token's form is indexed, or null for a stop word. */
export type Stemmer = (form: string) => string | null;

const STOP_WORD = '';
const STEMMABLE = /^[\p{L}\p{M}]{1,40}$/u;

const stemsByDictionary = new Map<string, LRUCache<string, string>>();
onForget(() => stemsByDictionary.clear());

export function isStemmable(form: string): boolean {
  return STEMMABLE.test(form) && !isUnspaced(form);
}

function rememberedIn(dictionary: string): LRUCache<string, string> {
  const remembered = stemsByDictionary.get(dictionary) ?? new LRUCache<string, string>({ max: 100_000 });
  stemsByDictionary.set(dictionary, remembered);
  return remembered;
}

/** By dictionary, a stemmer for these forms. Postgres stems each word once; after that it is remembered. */
export async function stemmersOf(
  dictionaries: string[],
  forms: Iterable<string>,
): Promise<Map<string, Stemmer>> {
  const distinct = [...new Set(forms)];
  const unknown = new Set<string>();
  const found = dictionaries.map((dictionary) => {
    const [remembered, stems] = [rememberedIn(dictionary), new Map<string, string>()];
    for (const form of distinct) {
      const stem = remembered.get(form);
      if (stem !== undefined) stems.set(form, stem);
      else if (isStemmable(form)) unknown.add(form);
    }
    return { dictionary, remembered, stems };
  });

  const words = [...unknown];
  const rows = await lexize(dictionaries.map(snowballOf), words);
  const stemmers = new Map<string, Stemmer>();
  found.forEach(({ dictionary, remembered, stems }, place) => {
    words.forEach((word, row) => {
      const stem = rows[row]?.[place] ?? STOP_WORD;
      stems.set(word, stem);
      remembered.set(word, stem);
    });
    stemmers.set(dictionary, (form) => {
      const stem = stems.get(form) ?? form;
      return stem === STOP_WORD ? null : stem;
    });
  });
  return stemmers;
}

export async function stemmerFor(dictionary: string, forms: Iterable<string>): Promise<Stemmer> {
  return (await stemmersOf([dictionary], forms)).get(dictionary) ?? String;
}

/** For each word, its stem in each dictionary, or null. English stop words are every language's too. */
async function lexize(dictionaries: string[], words: string[]): Promise<(string | null)[][]> {
  if (words.length === 0) return [];
  const stemBy = (name: string): Sql => sql`(ts_lexize(${`${name}_stem`}::regdictionary, word))[1]`;
  const stems = dictionaries.map(
    (dictionary) =>
      sql`CASE WHEN english IS NOT NULL THEN ${dictionary === ENGLISH ? sql`english` : stemBy(dictionary)} END`,
  );
  const [rows] = await db.column<(string | null)[][]>(
    sql`SELECT json_agg(ARRAY[${join(stems)}] ORDER BY place) FROM (
      SELECT *, ${stemBy(ENGLISH)} AS english FROM unnest(${words}::text[]) WITH ORDINALITY AS given (word, place) OFFSET 0) w`,
    { prepared: true, overtakes: ALWAYS },
  );
  return rows ?? [];
}
