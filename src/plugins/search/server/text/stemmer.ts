import { LRUCache } from 'lru-cache';
import { db, sql, type Sql } from '../../../../platform/db';
import { isUnspaced } from './tokens';

/** Gives the term under which a token's form is indexed, or null for a stop word. */
export type Stemmer = (form: string) => string | null;

/** Technical writing in any language is full of English words, so its stop words are everyone's too. */
const FALLBACK_DICTIONARY = 'english';
const STOP_WORD = '';
const STEMMABLE = /^[\p{L}\p{M}]{1,40}$/u;

const languageNames = new Intl.DisplayNames('en', { type: 'language' });
const stemsByDictionary = new Map<string, LRUCache<string, string>>();
let installed: ReadonlySet<string> | undefined;

export function isStemmable(form: string): boolean {
  return STEMMABLE.test(form) && !isUnspaced(form);
}

/** The name of Postgres's Snowball dictionary for a language given as a tag (`de-AT`) or a name. */
export async function dictionaryFor(language: string): Promise<string> {
  installed ??= await installedDictionaries();
  const primary = language.toLowerCase().split(/[-_]/)[0] ?? '';
  const name = /^[a-z]{2,3}$/.test(primary) ? (languageNames.of(primary) ?? '') : primary;
  const dictionary = name.toLowerCase().split(' ')[0] ?? '';
  return installed.has(dictionary) ? dictionary : FALLBACK_DICTIONARY;
}

async function installedDictionaries(): Promise<Set<string>> {
  const rows = await db.rows<{ name: string }>(
    sql`SELECT left(dictname, -5) AS name FROM pg_ts_dict WHERE right(dictname, 5) = '_stem'`,
  );
  return new Set(rows.map((row) => row.name));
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

  for (const [index, stem] of (await lexize(dictionary, unknown)).entries()) {
    const form = unknown[index] ?? '';
    stems.set(form, stem);
    remembered.set(form, stem);
  }
  return (form) => {
    const stem = stems.get(form) ?? form;
    return stem === STOP_WORD ? null : stem;
  };
}

async function lexize(dictionary: string, words: string[]): Promise<string[]> {
  if (words.length === 0) return [];
  const stemBy = (name: string): Sql => sql`(ts_lexize(${`${name}_stem`}::regdictionary, word))[1]`;
  const stem =
    dictionary === FALLBACK_DICTIONARY
      ? stemBy(dictionary)
      : sql`CASE WHEN ${stemBy(FALLBACK_DICTIONARY)} IS NOT NULL THEN ${stemBy(dictionary)} END`;
  const [stems] = await db.column<string[]>(
    sql`SELECT json_agg(coalesce(${stem}, '') ORDER BY place)
      FROM unnest(${words}::text[]) WITH ORDINALITY AS given (word, place)`,
    { prepared: true },
  );
  return stems ?? [];
}
