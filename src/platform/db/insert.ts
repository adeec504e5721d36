import { join, raw, sql, type Sql } from './sql';

function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function bound(value: unknown): Sql {
  return sql`${typeof value === 'object' && value !== null ? JSON.stringify(value) : value}`;
}

/** One INSERT of rows that all have the first one's keys. Arrays and objects go in as JSON. */
export function insertInto(table: string, rows: readonly Record<string, unknown>[]): Sql {
  const keys = Object.keys(rows[0] ?? {});
  const tuples = rows.map((row) => sql`(${join(keys.map((key) => bound(row[key])))})`);
  return sql`INSERT INTO ${raw(table)} (${raw(keys.map(snakeCase).join(', '))}) VALUES ${join(tuples)}`;
}

/** `a_b = EXCLUDED.a_b, …`, for ON CONFLICT. */
export function takeExcluded(keys: readonly string[]): Sql {
  return raw(keys.map((key) => `${snakeCase(key)} = EXCLUDED.${snakeCase(key)}`).join(', '));
}

/** `alias.a_b, …` */
export function columnsOf(alias: string, keys: readonly string[]): Sql {
  return raw(keys.map((key) => `${alias}.${snakeCase(key)}`).join(', '));
}

/** `{"aB": alias.a_b, …}`, as one JSON value. */
export function objectOf(alias: string, keys: readonly string[]): Sql {
  return raw(`json_build_object(${keys.map((key) => `'${key}', ${alias}.${snakeCase(key)}`).join(', ')})`);
}
