import { ALWAYS, db, sql } from '../../../../platform/db';

/** Technical writing in any language is full of English words, so English serves those with no stemmer. */
export const ENGLISH = 'english';
/** Two dictionaries of the hub's own: for languages that inflect but have no stemmer, and for Vietnamese. */
export const CLIPPED = 'clipped';
export const TONAL = 'tonal';

/** Only the newest Postgres stems some of them, and a hub's data may move to an older one. */
const INFLECTED = new Set('az be bg bn bs cs et fa hr is ka kk lv mk mr pl sk sl sq te uk ur'.split(' '));
const RELATIVES: Readonly<Record<string, string>> = { ms: 'id', nb: 'no', nn: 'no', gl: 'pt' };
const COMPOUNDING = new Set('german dutch swedish danish norwegian finnish hungarian'.split(' '));

const languageNames = new Intl.DisplayNames('en', { type: 'language' });
let installed: ReadonlySet<string> | undefined;
let codesByName: ReadonlyMap<string, string> | undefined;

/** `de` for `de-AT`, `deu` and `German`. */
export function languageCode(language: string): string {
  const primary = language.toLowerCase().split(/[-_]/)[0] ?? '';
  if (/^[a-z]{2,3}$/.test(primary)) return Intl.getCanonicalLocales(primary)[0]?.split('-')[0] ?? primary;
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  codesByName ??= new Map(
    letters
      .flatMap((first) => letters.map((second) => languageCode(first + second)))
      .map((code) => [languageNames.of(code)?.toLowerCase() ?? code, code]),
  );
  return codesByName.get(primary) ?? primary;
}

/** In English, for messages. */
export function languageName(code: string): string {
  return (/^[a-z]{2,3}$/.test(code) && code !== 'und' && languageNames.of(code)) || 'an unknown language';
}

/** The dictionary that stems a language: mostly the name of one of Postgres's Snowball stemmers. */
export async function dictionaryFor(language: string): Promise<string> {
  installed ??= await installedDictionaries();
  const code = languageCode(language);
  const name = languageName(RELATIVES[code] ?? code).toLowerCase();
  if (code === 'vi') return TONAL;
  if (INFLECTED.has(code)) return CLIPPED;
  return installed.has(name) ? name : ENGLISH;
}

export function snowballOf(dictionary: string): string {
  return dictionary === CLIPPED || dictionary === TONAL ? ENGLISH : dictionary;
}

/** Whether it writes a compound as one word. */
export function isCompounding(dictionary: string): boolean {
  return COMPOUNDING.has(dictionary);
}

async function installedDictionaries(): Promise<Set<string>> {
  const rows = await db.rows<{ name: string }>(
    sql`SELECT left(dictname, -5) AS name FROM pg_ts_dict WHERE right(dictname, 5) = '_stem'`,
    { overtakes: ALWAYS },
  );
  return new Set(rows.map((row) => row.name));
}
