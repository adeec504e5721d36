import { db, raw, sql, type Sql } from './index';

/** A foreign key, by the column that names the row. Both names are the catalogue's, and quoted. */
export interface Reference {
  table: string;
  column: string;
}

/** Every foreign key that leads to the `document_id` of a table. From the catalogue, so that no new table is forgotten. */
export function referencesTo(table: 'items' | 'members'): Promise<Reference[]> {
  return db.rows(sql`
    SELECT DISTINCT k.conrelid::regclass::text AS "table", quote_ident(own.attname) AS "column"
    FROM pg_constraint k, unnest(k.conkey, k.confkey) pair (own, other), pg_attribute own, pg_attribute other
    WHERE k.contype = 'f' AND k.confrelid = to_regclass(${table})
      AND (own.attrelid, own.attnum) = (k.conrelid, pair.own) AND (other.attrelid, other.attnum) = (k.confrelid, pair.other)
      AND other.attname = 'document_id'
    ORDER BY 1, 2`);
}

export function rowsNaming({ table, column }: Reference, id: Sql): Sql {
  return sql`FROM ${raw(table)} WHERE ${raw(column)} = ${id}`;
}

/** Those of the tables that have the column, each before any that it refers to. */
export async function inDeletingOrder(tables: string[], column: string): Promise<string[]> {
  const found = await db.rows<{ name: string; referrers: string[] }>(sql`
    SELECT c.relname AS name, ARRAY(
      SELECT conrelid::regclass::text FROM pg_constraint WHERE contype = 'f' AND confrelid = c.oid) AS referrers
    FROM unnest(${tables}::text[]) given JOIN pg_class c ON c.oid = to_regclass(given) AND c.relkind = 'r'
    WHERE EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = ${column})`);
  const waiting = new Map(found.map(({ name, referrers }) => [name, referrers]));
  const ordered: string[] = [];
  function visit(name: string): void {
    const referrers = waiting.get(name);
    if (!referrers) return;
    waiting.delete(name);
    referrers.forEach(visit);
    ordered.push(name);
  }
  for (const { name } of found) visit(name);
  return ordered;
}
