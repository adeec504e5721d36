import { itemUrl } from '../../../../contracts/addresses';
import type { Translation } from '../../../../contracts/items';
import { foldLanguage } from '../../../../contracts/languages';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { readable } from '../read-filter';
import type { PlacedItem } from './item';

/** The published pages of a collection that share one translation key, oldest first. */
export type Kin = { id: string; slug: string; language: string | null }[];

/** `Kin` as one JSON value. Null for no key, which costs no look-up. */
export function kinOf(actor: Actor, collectionId: Sql, key: Sql): Sql {
  return sql`CASE WHEN ${key} IS NOT NULL THEN (
    SELECT jsonb_agg(jsonb_build_object('id', i.document_id, 'slug', i.slug, 'language', i.language) ORDER BY i.id)
    FROM items i WHERE i.collection_id = ${collectionId} AND i.translation_key = ${key} AND ${readable(actor)}) END`;
}

/** In the order asked. */
export async function loadKin(
  actor: Actor,
  wanted: { collectionId: string; key: string | null }[],
): Promise<(Kin | null)[]> {
  if (wanted.every(({ key }) => key === null)) return [];
  return db.column(sql`
    SELECT ${kinOf(actor, sql`(page ->> 'collectionId')`, sql`(page ->> 'key')`)}
    FROM jsonb_array_elements(${json(wanted)}) WITH ORDINALITY wanted (page, n) ORDER BY n`);
}

/** One for each language but the page's own. */
export function presentTranslations(actor: Actor, item: PlacedItem, own: string, kin: Kin): Translation[] {
  const byLanguage = new Map<string, Translation>();
  for (const { id, slug, language: stated } of kin) {
    const language = stated ?? item.collectionLanguage;
    const code = foldLanguage(language);
    if (id === item.id || code === foldLanguage(own) || byLanguage.has(code)) continue;
    byLanguage.set(code, { language, id, url: itemUrl(actor.tenantSlug, item.collectionSlug, slug) });
  }
  return [...byLanguage].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, translation]) => translation);
}
