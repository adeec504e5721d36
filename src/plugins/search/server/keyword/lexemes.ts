import { sql, type Sql } from '../../../../platform/db';
import { saturation } from './bm25';

/**
 * How much a document uses a term. Each level that it reaches is a lexeme of its own, so the GIN index
 * can pick the documents that will score high without reading the rest. `earns` is the typical
 * saturation at that level, and `share` the part of a term's documents that reach it.
 */
export const LEVELS = [
  { marker: '', from: 0, earns: 0.5, share: 1 },
  { marker: '+', from: 0.7, earns: 0.78, share: 0.3 },
  { marker: '*', from: 0.9, earns: 0.93, share: 0.04 },
] as const;

/** Fixed, so that a document's lexemes do not depend on when it was written. */
const USUAL_LENGTH = 400;
const MARKED = /^[+*]/;

export function lexemesOf(counts: Map<string, number>, length: number): string[] {
  const lexemes: string[] = [];
  for (const [term, frequency] of counts) {
    const earned = saturation(frequency, length, USUAL_LENGTH);
    for (const { marker, from } of LEVELS) if (earned >= from) lexemes.push(marker + term);
  }
  return lexemes;
}

export function isTerm(lexeme: string): boolean {
  return lexeme !== '' && !MARKED.test(lexeme);
}

/** A lexeme as an operand of a tsquery. */
export function quote(lexeme: string): string {
  return `'${lexeme.replace(/['\\]/g, '$&$&')}'`;
}

export function anyOf(lexemes: string[]): string {
  return `(${lexemes.map(quote).join('|')})`;
}

/** The subquery hides the operands from the planner, which would scan the table for a long query. */
export function matches(column: Sql, tsquery: string): Sql {
  return sql`${column} @@ (SELECT ${tsquery}::tsquery)`;
}
