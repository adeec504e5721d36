import { z } from 'zod';
import { all, raw, sql, type Sql } from './db/sql';
import { invalid } from './problem';

export type Operator = ':' | '<' | '<=' | '>' | '>=';

export interface Term {
  field: string;
  operator: Operator;
  value: string;
}

export type FilterField = (term: Term) => Sql;

const TERM = /([a-z]+)(<=|>=|[:=<>])(?:"((?:[^"\\]|\\.)*)"|([^\s"]+))(?:\s+|$)/isy;

/** Reads `status:draft tag:"on call" updated<2026-01-01`. Field names come back in lower case. */
export function parseFilter(filter: string): Term[] {
  const text = filter.trim();
  const terms: Term[] = [];
  for (let at = 0; at < text.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const [, field, operator, quoted, bare] = TERM.exec(text) ?? [];
    if (field === undefined) {
      throw invalid('filter', `Cannot read "${text.slice(at, at + 40)}". A term looks like field:value`);
    }
    terms.push({
      field: field.toLowerCase(),
      operator: operator === '=' ? ':' : (operator as Operator),
      value: bare ?? quoted?.replace(/\\(.)/gs, '$1') ?? '',
    });
  }
  return terms;
}

export function filterSql(filter: string | undefined, fields: Record<string, FilterField>): Sql {
  return all(
    parseFilter(filter ?? '').map((term) => {
      const field = Object.entries(fields).find(([name]) => name.toLowerCase() === term.field);
      if (!field)
        throw invalid('filter', `Unknown field "${term.field}". Use ${Object.keys(fields).join(', ')}`);
      return field[1](term);
    }),
  );
}

/** A field that can only be matched, by a condition of its own. */
export function matching(condition: (value: string) => Sql): FilterField {
  return ({ field, operator, value }) => {
    if (operator !== ':') throw invalid('filter', `Write ${field}:value; only dates can be compared`);
    return condition(value);
  };
}

export function equal(column: Sql): FilterField {
  return matching((value) => sql`${column} = ${value}`);
}

export function containing(column: Sql): FilterField {
  return matching((value) => sql`strpos(lower(${column}), lower(${value})) > 0`);
}

export function oneOf(column: Sql, choices: readonly string[]): FilterField {
  return matching((value) => {
    if (!choices.includes(value.toLowerCase())) {
      throw invalid('filter', `"${value}" is not one of ${choices.join(', ')}`);
    }
    return sql`${column} = ${value.toLowerCase()}`;
  });
}

export function flag(condition: Sql): FilterField {
  return oneOf(sql`(${condition})::text`, ['true', 'false']);
}

const Day = z.iso.date();
const Instant = z.iso.datetime({ offset: true, local: true });

/** A bare date stands for that whole day in UTC. */
export function time(column: Sql): FilterField {
  return ({ field, operator, value }) => {
    const comparison = raw(operator === ':' ? '=' : operator);
    if (Day.safeParse(value).success) return sql`(${column})::date ${comparison} ${value}::date`;
    if (Instant.safeParse(value).success) return sql`${column} ${comparison} ${value}::timestamptz`;
    throw invalid('filter', `${field} takes a date such as 2026-01-31, not "${value}"`);
  };
}
