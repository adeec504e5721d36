import { sql, type Sql } from '../../../../platform/db';
import type { Candidate } from '../candidate';
import { scoreDocuments } from '../keyword/score';
import type { Ranking } from '../rank';
import type { Selection } from '../selection';
import { scan, type SemanticMatch } from '../semantic/nearest';

export const OWN_TEXT = sql`d.attachment_id IS NULL`;
export const ATTACHED_TEXT = sql`d.attachment_id IS NOT NULL`;

interface Within {
  /** Best first. */
  worded: (Candidate & { score: number })[];
  /** Nearest first. */
  near: SemanticMatch[];
}

/** A ranking keeps one document of each item. This weighs all of these items' documents of one kind. */
export async function rankWithin(
  selection: Selection,
  { plan, meaning }: Pick<Ranking, 'plan' | 'meaning'>,
  items: number[],
  kind: Sql,
): Promise<Within> {
  if (items.length === 0) return { worded: [], near: [] };
  const scored = await scoreDocuments(selection, plan, sql`d.item = ANY(${items}::int[]) AND ${kind}`);
  const holdingPhrases = scored.map(({ document }) => document);
  const among = sql`i.id = ANY(${items}::int[]) AND d.id = ANY(${holdingPhrases}::int[])`;
  return {
    worded: scored.filter(({ score }) => score > 0),
    near: meaning ? await scan(selection, meaning, among) : [],
  };
}
