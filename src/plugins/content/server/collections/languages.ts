import { closestLanguage, foldLanguage, isSameLanguage } from '../../../../contracts/languages';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { readable } from '../read-filter';
import type { CollectionRow } from './row';

/** The published pages of a collection that state one language, or none. */
export interface LanguageCount {
  language: string | null;
  pages: number;
  /** Those with a translation key. */
  keyed: number;
}

/** Each language once: the collection's own or the closest to it, then the others by code. */
export function inOrder(collection: CollectionRow, stated: (string | null)[]): string[] {
  const spellings = stated.map((language) => language ?? collection.language).sort();
  const byCode = new Map(spellings.map((language) => [foldLanguage(language), language]));
  const languages = [...byCode].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, language]) => language);
  const first = closestLanguage(languages, collection.language);
  if (first === undefined) return languages;
  const others = languages.filter((language) => language !== first);
  return [isSameLanguage(first, collection.language) ? collection.language : first, ...others];
}

/** Pages that merely state various languages do not make a collection translated. Translation keys in two do. */
export function languagesOf(collection: CollectionRow, counts: LanguageCount[]): string[] {
  const among = (some: LanguageCount[]): string[] =>
    inOrder(
      collection,
      some.map(({ language }) => language),
    );
  return among(counts.filter(({ keyed }) => keyed > 0)).length > 1 ? among(counts) : [collection.language];
}

/** Whether `languagesOf` would give several, without counting the pages. */
export async function isTranslated(actor: Actor, collection: CollectionRow): Promise<boolean> {
  const language = sql`lower(replace(coalesce(i.language, ${collection.language}), '_', '-'))`;
  const keyed = sql`FROM items i WHERE i.collection_id = ${collection.id} AND i.translation_key IS NOT NULL AND ${readable(actor)}`;
  const other = await db.one(sql`
    SELECT FROM (SELECT ${language} AS language ${keyed} ORDER BY i.translation_key LIMIT 1) one,
      LATERAL (SELECT ${keyed} AND ${language} <> one.language ORDER BY i.translation_key LIMIT 1) other`);
  return other !== undefined;
}
