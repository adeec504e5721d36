import { LIMITS } from '../../../../contracts/limits';
import { db, sql, type Sql } from '../../../../platform/db';
import { invalid } from '../../../../platform/problem';
import { hasTag } from '../../../content/server';
import { GAP } from '../indexing/analyse';
import { anyOf, matches } from '../keyword/lexemes';
import { parseQuery } from '../keyword/parse-query';
import { planPhrase, type Phrase } from '../keyword/plan';
import { corpusOf } from '../keyword/statistics';
import { stemmersFor } from '../keyword/stems';
import type { Selection } from '../selection';
import type { Operator } from './read-operators';

function holds(terms: Sql, { lines }: Phrase): Sql {
  return sql`EXISTS (SELECT FROM unnest(${lines}::text[]) AS line WHERE strpos(${terms}, line) > 0)`;
}

function hasWords({ required }: Phrase): Sql {
  return required.length > 0 ? matches(sql`d.lexemes`, required.map(anyOf).join('&')) : sql`true`;
}

async function inTitle(selection: Selection, phrase: Phrase): Promise<Sql> {
  const items = await db.column<number>(sql`
    SELECT d.item FROM (
      SELECT item, version, attachment_id FROM search_documents d
      WHERE ${hasWords(phrase)} AND d.tenant_id = ${selection.actor.tenantId} AND d.attachment_id IS NULL
        AND ${holds(sql`split_part(d.title_terms, ${GAP}, 1)`, phrase)} OFFSET 0) d,
    ${selection.itemOfDocument}`);
  return sql`i.id = ANY(${items}::int[])`;
}

function inText(selection: Selection, phrase: Phrase): Sql {
  return sql`EXISTS (
    SELECT FROM (SELECT * FROM search_documents d WHERE d.item = i.id AND ${selection.searches} OFFSET 0) d
    WHERE ${hasWords(phrase)} AND (${holds(sql`d.title_terms`, phrase)}
      OR EXISTS (SELECT FROM search_blocks b WHERE b.document = d.id AND ${holds(sql`b.terms`, phrase)} OFFSET 0))
    OFFSET 0)`;
}

async function conditionOf(selection: Selection, { field, value }: Operator): Promise<Sql> {
  if (field === 'tag') return hasTag(selection.tags, value);
  const { sequence } = parseQuery(value);
  const stemmers = await stemmersFor(await corpusOf(selection.actor.tenantId), sequence);
  const phrase = planPhrase(sequence, [...stemmers.values()]);
  return field === 'title' ? inTitle(selection, phrase) : inText(selection, phrase);
}

/** What the operators ask of the item `i`. As filters, they hold in every mode, and for totals and facets. */
export async function conditionsOf(selection: Selection, operators: Operator[]): Promise<Sql[]> {
  if (operators.length > LIMITS.searchOperators)
    throw invalid('q', `A query may have ${LIMITS.searchOperators} operators at most`);
  const conditions: Sql[] = [];
  for (const operator of operators) {
    const condition = await conditionOf(selection, operator);
    conditions.push(operator.isNegated ? sql`(${condition}) IS NOT TRUE` : condition);
  }
  return conditions;
}
