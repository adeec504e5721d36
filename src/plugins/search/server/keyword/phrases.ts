import { sql, type Sql } from '../../../../platform/db';
import { anyOf } from './lexemes';
import { ownWeight, type Plan } from './plan';

/** Someone who types a page's title wants that page, though another may use the words more. */
const TITLE_SHARE = 0.3;

/** Whether the document `d` holds every phrase, each within its title or one block. */
export function holdsPhrases({ phrases }: Plan): Sql {
  if (phrases.length === 0) return sql`true`;
  const numbers = phrases.flatMap(({ lines }, number) => lines.map(() => number));
  return sql`${phrases.length} = (
    SELECT count(DISTINCT number)
    FROM unnest(${numbers}::int[], ${phrases.flatMap(({ lines }) => lines)}::text[]) AS phrase (number, line)
    WHERE strpos(d.title_terms, line) > 0
      OR EXISTS (SELECT FROM search_blocks b WHERE b.document = d.id AND strpos(b.terms, line) > 0 OFFSET 0))`;
}

/** What the document `d` earns for a title that is exactly the query. */
export function titleBonus(plan: Plan): Sql {
  const bonus = TITLE_SHARE * ownWeight(plan);
  return sql`CASE WHEN d.title_terms ^@ ANY(${plan.titleLines}::text[]) THEN ${bonus}::float8 ELSE 0 END`;
}

/** Narrows a tsquery to the documents that hold the phrases' words. */
export function withPhraseWords(tsquery: string, { phrases }: Plan): string {
  const required = new Set(phrases.flatMap((phrase) => phrase.required.map(anyOf)));
  return [`(${tsquery})`, ...required].join('&');
}
