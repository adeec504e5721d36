import { LRUCache } from 'lru-cache';
import { ALWAYS, db, sql, type Sql } from '../../../../platform/db';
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

/** A stemmer for these forms. Postgres stems each word once; after that it is remembered. */
export async function stemmerFor(dictionary: string, forms: Iterable<string>): Promise<Stemmer> {
  const remembered = stemsByDictionary.get(dictionary) ?? new LRUCache<string, string>({ max: 100_000 });
  stemsByDictionary.set(dictionary, remembered);

  const stems = new Map<string, string>();
  const unknown: string[] = [];
  for (const form of forms) {
    if (stems.has(form)) continue;
    const stem = remembered.get(form);
    stems.set(form, stem ?? form);
    if (stem === undefined && isStemmable(form)) unknown.push(form);
  }

  for (const [index, stem] of (await lexize(snowballOf(dictionary), unknown)).entries()) {
    const form = unknown[index] ?? '';
    stems.set(form, stem);
    remembered.set(form, stem);
  }
  return (form) => {
    const stem = stems.get(form) ?? form;
    return stem === STOP_WORD ? null : stem;
  };
}

/** English stop words are every language's too. */
async function lexize(dictionary: string, words: string[]): Promise<string[]> {
  if (words.length === 0) return [];
  const stemBy = (name: string): Sql => sql`(ts_lexize(${`${name}_stem`}::regdictionary, word))[1]`;
  const stem =
    dictionary === ENGLISH
      ? stemBy(dictionary)
      : sql`CASE WHEN ${stemBy(ENGLISH)} IS NOT NULL THEN ${stemBy(dictionary)} END`;
  const [stems] = await db.column<string[]>(
    sql`SELECT json_agg(coalesce(${stem}, '') ORDER BY place)
      FROM unnest(${words}::text[]) WITH ORDINALITY AS given (word, place)`,
    { prepared: true, overtakes: ALWAYS },
  );
  return stems ?? [];
}
