import { SearchRequest, type Hit, type SearchMode } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { distinctiveTerms, search, type DistinctiveTerm } from '../../../search/server';
import type { Subject } from './subject';

const TERMS = 24;
const QUERY_TERMS = 12;
const NEIGHBOURS = 8;

export function termsOf({ actor, reading, language }: Subject): Promise<DistinctiveTerm[]> {
  return distinctiveTerms(actor, { title: reading.givenTitle, text: reading.text, language }, TERMS);
}

/** The published pages most like the subject, the nearest first. */
export async function neighboursOf(
  subject: Subject,
  terms: DistinctiveTerm[],
  mode: SearchMode,
): Promise<Hit[]> {
  if (terms.length === 0) return [];
  const words = terms.slice(0, QUERY_TERMS).map(({ word }) => word.slice(0, 100).replaceAll('"', ''));
  const { hits } = await search(
    subject.actor,
    SearchRequest.parse({ q: words.join(' '), mode, k: NEIGHBOURS + 1 }),
  );
  const open = await db.column<string>(sql`
    SELECT i.document_id FROM items i
    WHERE i.document_id = ANY(${hits.map(({ id }) => id)}) AND ${subject.surroundings}`);
  return hits.filter(({ id }) => id !== subject.itemId && open.includes(id));
}
