import { db, sql } from '../../../../platform/db';
import { documentsSettled, type Selection } from '../selection';
import { keysOf } from './bm25';
import type { Phrase } from './plan';

/** The index has no positions, so a phrase is looked for in the text. Other statements run between two of these. */
const DOCUMENTS_PER_STATEMENT = 100;

/** The selected documents that hold the words of every phrase, in any order. */
export function withWordsOf({ pages, corpus }: Selection, phrases: Phrase[]): number[] {
  return pages.holding(phrases.flatMap(({ required }) => required.map((terms) => keysOf(corpus, terms))));
}

/** Whether the index alone tells who holds it. */
export function isOneTerm({ required, length }: Phrase): boolean {
  return length === 1 && required.length === 1;
}

/** Those of the documents that hold every phrase, each within its title or one block; or, if so asked, in the title itself. */
export async function holdingPhrases(
  selection: Selection,
  documents: number[],
  phrases: Phrase[],
  titleEnd?: string,
): Promise<number[]> {
  if (phrases.length === 0) return documents;
  const numbers = phrases.flatMap(({ lines }, number) => lines.map(() => number));
  const holds =
    titleEnd === undefined
      ? sql`strpos(d.title_terms, line) > 0
        OR EXISTS (SELECT FROM search_blocks b WHERE b.document = d.id AND strpos(b.terms, line) > 0 OFFSET 0)`
      : sql`d.attachment_id IS NULL AND strpos(split_part(d.title_terms, ${titleEnd}, 1), line) > 0`;
  const held: number[] = [];
  for (let from = 0; from < documents.length; from += DOCUMENTS_PER_STATEMENT) {
    const some = documents.slice(from, from + DOCUMENTS_PER_STATEMENT);
    const found = await db.column<number>(
      sql`
        SELECT d.id FROM unnest(${some}::int[]) AS given (id),
          LATERAL (SELECT id, attachment_id, title_terms FROM search_documents WHERE id = given.id OFFSET 0) d
        WHERE ${phrases.length} = (
          SELECT count(DISTINCT number)
          FROM unnest(${numbers}::int[], ${phrases.flatMap(({ lines }) => lines)}::text[]) AS phrase (number, line)
          WHERE ${holds})`,
      { prepared: true, overtakes: documentsSettled(selection, some) },
    );
    held.push(...found);
  }
  return held;
}
