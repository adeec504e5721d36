import { sql, type Sql } from '../../../../platform/db';
import { ownWeight, type Plan } from '../keyword/plan';

/** A phrase outweighs any words that stand apart. */
const PHRASE_WEIGHT = 1000;
/** Every section is about the title's words, so they say less about which one to open. */
const TITLE_DISCOUNT = 0.5;
/** Words that stand together as typed, a heading above all, tell the section. */
const SEQUENCE_SHARE = 0.5;

/** How well the block `b` of the document `d` matches the query; 0 if it holds none of it. */
export function blockWeight(plan: Plan): Sql {
  const { terms, phrases, titleLines } = plan;
  const whole = SEQUENCE_SHARE * ownWeight(plan);
  const needles = [
    ...terms.flatMap(({ lexemes, weight }) => lexemes.map((lexeme) => ({ line: ` ${lexeme} `, weight }))),
    ...phrases.flatMap(({ lines }) => lines.map((line) => ({ line, weight: PHRASE_WEIGHT }))),
    ...titleLines.map((line) => ({ line, weight: whole })),
  ];
  return sql`(
    SELECT coalesce(sum(weight * CASE WHEN strpos(d.title_terms, line) > 0 THEN ${TITLE_DISCOUNT}::float8 ELSE 1 END), 0)
    FROM unnest(${needles.map(({ line }) => line)}::text[], ${needles.map(({ weight }) => weight)}::float8[])
      AS needle (line, weight)
    WHERE strpos(b.terms, line) > 0)`;
}
