import type { QualityFinding } from '../../../../contracts/assist';
import { db, sql } from '../../../../platform/db';
import { COMPARED_CHARACTERS, overlap, runsOf } from '../text/overlap';
import { neighboursOf, termsOf } from './neighbours';
import type { Subject } from './subject';

const ALIKE = 0.6;
const FEWEST_RUNS = 12;
const COMPARED_PAGES = 5;

/** Search names the candidates, and the runs of words that they share with the page decide. */
export async function nearDuplicates(subject: Subject): Promise<QualityFinding[]> {
  const runs = runsOf(subject.markdown);
  if (runs.size < FEWEST_RUNS) return [];
  const neighbours = (await neighboursOf(subject, await termsOf(subject), 'keyword')).slice(
    0,
    COMPARED_PAGES,
  );
  const texts = await db.rows<{ id: string; markdown: string }>(sql`
    SELECT i.document_id AS id, left(v.markdown, ${COMPARED_CHARACTERS}) AS markdown
    FROM items i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.published_version
    WHERE i.document_id = ANY(${neighbours.map(({ id }) => id)})`);
  return neighbours.flatMap(({ id, title, url }) => {
    const shared = overlap(runs, runsOf(texts.find((text) => text.id === id)?.markdown ?? ''));
    if (shared < ALIKE) return [];
    return {
      line: 1,
      rule: 'near-duplicate',
      message: `${Math.round(shared * 100)}% of the text also stands in "${title}".`,
      suggestion: `Link to ${url.replace(/#.*/, '')} or change that page, so that there is one to keep up.`,
    };
  });
}
