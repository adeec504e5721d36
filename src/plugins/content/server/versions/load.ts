import { LRUCache } from 'lru-cache';
import { columnsOf, db, sql, type Sql } from '../../../../platform/db';
import { onForget } from '../../../../platform/forgetting';
import { notFound } from '../../../../platform/problem';
import { itemsSettled } from '../changes/settled';
import {
  OUTLINE_FIELDS,
  type VersionContent,
  type VersionOutline,
  type VersionRef,
  type VersionText,
} from './version';

// Nothing here checks rights: pass only versions of items that came through the read filter.

const OUTLINE = columnsOf('v', ['itemId', 'number', 'contentHash', ...OUTLINE_FIELDS]);
export const TEXT_COLUMNS = sql`${OUTLINE}, v.markdown, v.html, v.toc`;
const CACHED_CHARACTERS = 16_000_000;

/** A version never changes, so only an erasure withdraws one of these. */
const texts = new LRUCache<string, VersionText>({
  maxSize: CACHED_CHARACTERS,
  sizeCalculation: (text) => 2000 + text.markdown.length + text.html.length,
});
onForget(() => texts.clear());

export function versionKey({ itemId, number }: VersionRef): string {
  return `${itemId}:${number}`;
}

async function load<Row>(columns: Sql, refs: VersionRef[]): Promise<Map<string, Row & VersionRef>> {
  if (refs.length === 0) return new Map();
  const rows = await db.rows<Row & VersionRef>(sql`
    SELECT v.* FROM unnest(${refs.map((ref) => ref.itemId)}::text[], ${refs.map((ref) => ref.number)}::int[]) ref (item_id, number),
      LATERAL (SELECT ${columns} FROM item_versions v WHERE v.item_id = ref.item_id AND v.number = ref.number LIMIT 1) v`);
  return new Map(rows.map((row) => [versionKey(row), row]));
}

/** By `versionKey`. */
export function loadHeads(refs: VersionRef[]): Promise<Map<string, VersionOutline & VersionRef>> {
  return load(OUTLINE, refs);
}

/** By `versionKey`. */
export function loadVersions(refs: VersionRef[]): Promise<Map<string, VersionContent & VersionRef>> {
  return load(sql`${TEXT_COLUMNS}, v.sections, v.links`, refs);
}

export async function loadVersion(ref: VersionRef): Promise<VersionContent> {
  const version = (await loadVersions([ref])).get(versionKey(ref));
  if (!version) throw notFound('version');
  return version;
}

export async function readText({ itemId, number }: VersionRef): Promise<VersionText> {
  const text = await db.one<VersionText>(
    sql`SELECT ${TEXT_COLUMNS} FROM item_versions v WHERE v.item_id = ${itemId} AND v.number = ${number}`,
    { prepared: true, overtakes: itemsSettled(sql`item_id = ${itemId}`) },
  );
  if (!text) throw notFound('version');
  return text;
}

/** `readText`, from memory if it can. */
export async function loadText(ref: VersionRef): Promise<VersionText> {
  const key = versionKey(ref);
  const cached = texts.get(key);
  if (cached) return cached;
  const text = await readText(ref);
  // A version that is rolled back gives its number to another.
  db.afterCommit(() => texts.set(key, text));
  return text;
}
