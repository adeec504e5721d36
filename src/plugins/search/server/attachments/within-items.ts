import { sql } from '../../../../platform/db';
import type { Scored } from '../keyword/leaders';
import { scoreDocuments } from '../keyword/rank';
import type { Ranking } from '../rank';
import type { Selection } from '../selection';
import { scan, type SemanticMatch } from '../semantic/nearest';

interface Within {
  /** Best first. */
  worded: Scored[];
  /** Nearest first. */
  near: SemanticMatch[];
}

/** A ranking keeps one document of each item. This weighs all of these items' documents of one kind. */
export async function rankWithin(
  selection: Selection,
  { plan, meaning }: Pick<Ranking, 'plan' | 'meaning'>,
  items: number[],
  kind: 'own' | 'attached',
): Promise<Within> {
  if (items.length === 0) return { worded: [], near: [] };
  const scored = await scoreDocuments(
    selection,
    plan,
    selection.pages.documentsOf(items, kind === 'attached'),
  );
  const holdingPhrases = scored.map(({ document }) => document);
  const among = sql`i.id = ANY(${items}::int[]) AND d.id = ANY(${holdingPhrases}::int[])`;
  return {
    worded: scored.filter(({ score }) => score > 0),
    near: meaning ? await scan(selection, meaning, among) : [],
  };
}
