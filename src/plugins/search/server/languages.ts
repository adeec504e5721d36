import type { Actor } from '../../../contracts/roles';
import { db, raw, sql, type Sql } from '../../../platform/db';
import { languageRange, type LanguageRange } from './text/language-range';

/** How well a page's language suits a reader, best first. */
const FIT = { asked: raw('0'), akin: raw('1'), original: raw('2'), foreign: raw('3') };

function normal(tag: Sql): Sql {
  return sql`replace(lower(${tag}), '_', '-')`;
}

function inRange(tag: Sql, { whole, starts }: LanguageRange): Sql {
  const prefixes = starts.map((start) => `${start}-`);
  return sql`(${tag} = ANY(${whole}::text[]) OR (${tag} || '-') ^@ ANY(${prefixes}::text[]))`;
}

/** The items `i` that are written in the language. */
export function inLanguage(actor: Actor, language: string): Sql {
  const range = languageRange(language);
  return sql`CASE WHEN i.language IS NOT NULL THEN ${inRange(normal(sql`i.language`), range)}
    ELSE i.collection_id IN (SELECT c.document_id FROM collections c
      WHERE c.tenant_id = ${actor.tenantId} AND ${inRange(normal(sql`c.language`), range)}) END`;
}

/** `stated` is the page's own language, or null, and `original` its collection's. */
function fitOf(stated: Sql, original: Sql, range: LanguageRange): Sql {
  const [tag, home] = [normal(sql`coalesce(${stated}, ${original})`), normal(original)];
  return sql`CASE WHEN ${tag} = ${range.tag} THEN ${FIT.asked} WHEN ${inRange(tag, range)} THEN ${FIT.akin}
    WHEN (${tag} || '-') ^@ (${home} || '-') OR (${home} || '-') ^@ (${tag} || '-') THEN ${FIT.original}
    ELSE ${FIT.foreign} END`;
}

const IS_LIVE = sql`t.published_version IS NOT NULL AND NOT t.archived AND t.deleted_at IS NULL`;

/**
 * Of each translated page, the item `i` that suits a reader of the language: the one in it, or else the
 * one in the collection's own. Other pages all pass. Null if the tenant has nothing to choose among.
 */
export async function preferring(actor: Actor, language: string): Promise<Sql | null> {
  const range = languageRange(language);
  // A collection with no page in either language is left whole, or it would vanish.
  const translated = await db.rows<{ id: string; language: string }>(
    sql`
      SELECT c.document_id AS id, c.language FROM collections c, LATERAL (
        SELECT FROM items t WHERE t.collection_id = c.document_id AND t.translation_key IS NOT NULL AND ${IS_LIVE}
          AND ${fitOf(sql`t.language`, sql`c.language`, range)} < ${FIT.foreign}
        ORDER BY t.translation_key LIMIT 1) t
      WHERE c.tenant_id = ${actor.tenantId}`,
    { prepared: true },
  );
  if (translated.length === 0) return null;
  const ids = sql`${translated.map(({ id }) => id)}::text[]`;
  const original = sql`(${translated.map((one) => one.language)}::text[])[array_position(${ids}, i.collection_id::text)]`;
  return sql`(i.translation_key IS NULL OR i.collection_id <> ALL(${ids}) OR (
    SELECT own.fit = ${FIT.asked} OR (own.fit < ${FIT.foreign} AND NOT EXISTS (
      SELECT FROM items t WHERE t.collection_id = i.collection_id AND t.translation_key = i.translation_key
        AND ${IS_LIVE} AND ${fitOf(sql`t.language`, sql`own.original`, range)} < own.fit))
    FROM (SELECT original, ${fitOf(sql`i.language`, sql`original`, range)} AS fit
      FROM (SELECT ${original} AS original OFFSET 0) home OFFSET 0) own))`;
}
