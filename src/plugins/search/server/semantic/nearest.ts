import { db, join, sql, untouched, type Sql } from '../../../../platform/db';
import { bestByItem, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { indexedForm, ofModel, vectorValue, type Model } from './vectors';

/** A point in one model's space. */
export interface Point {
  model: Model;
  vector: Float32Array;
  /** Leaves the English pages to another model. */
  isForeignOnly?: boolean;
}

/** What a text means to each model that has a say. No page is weighed by two. */
export interface Meaning {
  points: Point[];
}

/** A document, by its nearest passage. */
export interface SemanticMatch extends Candidate {
  similarity: number;
  block: number;
  start: number;
  stop: number;
}

export interface SemanticRanking {
  /** Nearest first. */
  matches: SemanticMatch[];
  isComplete: boolean;
  /** No item that is missing from the matches is more similar than this. */
  floor: number;
}

/** The most that pgvector allows. */
const WIDEST_BEAM = 1000;
/** How many vectors HNSW is asked for: at first, and if too few of those pass. */
const NEIGHBOURS = [100, WIDEST_BEAM];
/** The index weighs this many candidates for each neighbour that it gives, or it would miss the farther ones. */
const BEAM = 2;
/** The passages of this many items are scanned as quickly as the index is asked for more. */
const FEW_ITEMS = 300;
const MOST_MATCHES = 2000;

/** Whether the point has a say on the document `d`. */
function judges({ isForeignOnly }: Point): Sql {
  return isForeignOnly
    ? sql`(SELECT language FROM search_documents own WHERE own.id = d.id) <> 'en'`
    : sql`true`;
}

function similarityTo({ vector }: Point): Sql {
  return sql`-(embedding <#> ${vectorValue(vector)})`;
}

interface Reach {
  wanted: number;
  threshold: number;
  exact: boolean;
}

/** At least `wanted` items, if the selection has so many that are similar enough. */
export async function rankByMeaning(
  selection: Selection,
  { points }: Meaning,
  reach: Reach,
): Promise<SemanticRanking> {
  const rankings: SemanticRanking[] = [];
  for (const point of points) rankings.push(await rankAround(selection, point, reach));
  const found = rankings.filter(({ matches }) => matches.length > 0);
  return {
    matches: bestByItem(
      found.flatMap(({ matches }) => matches),
      (a, b) => b.similarity - a.similarity,
    ),
    isComplete: rankings.every(({ isComplete }) => isComplete),
    floor: Math.max(reach.threshold, ...found.map(({ floor }) => floor)),
  };
}

/** The index knows nothing of the selection, so when too few of its neighbours pass, the search widens, at last to an exact scan. */
async function rankAround(
  selection: Selection,
  point: Point,
  { wanted, threshold, exact }: Reach,
): Promise<SemanticRanking> {
  const ranked = (rows: SemanticMatch[]): SemanticMatch[] =>
    bestByItem(
      rows.filter(({ similarity }) => similarity >= threshold),
      (a, b) => b.similarity - a.similarity,
    );
  let among = sql`true`;
  for (const count of exact ? [] : NEIGHBOURS) {
    const { rows, farthest } = await neighbours(selection, point, count);
    const matches = ranked(rows);
    const ranking = { matches, isComplete: farthest < threshold, floor: Math.max(farthest, threshold) };
    if (matches.length >= wanted) return ranking;
    const few = selection.pages.fewItems(FEW_ITEMS);
    if (few) {
      among = sql`i.id = ANY(${few}::int[])`;
      break;
    }
    if (ranking.isComplete) return ranking;
  }
  const matches = ranked(await scan(selection, { points: [point] }, among));
  return { matches, isComplete: matches.length < MOST_MATCHES, floor: threshold };
}

type Passage = Pick<SemanticMatch, 'document' | 'similarity' | 'block' | 'start' | 'stop'>;

/** Those whose document is selected. */
function selected({ pages }: Selection, passages: Passage[]): SemanticMatch[] {
  return passages.flatMap((passage) =>
    pages.slotsOf([passage.document]).map((slot) => ({ ...pages.candidate(slot), ...passage })),
  );
}

async function neighbours(
  selection: Selection,
  point: Point,
  count: number,
): Promise<{ rows: SemanticMatch[]; farthest: number }> {
  const { model, vector, isForeignOnly } = point;
  // The setting lasts for this statement, and is made before the index is read.
  const passages = await db.rows<Passage>(
    sql`
      SELECT near.similarity, p.* FROM (
        SELECT id, ${similarityTo(point)} AS similarity FROM search_vectors
        WHERE ${ofModel(model)} AND (SELECT set_config('hnsw.ef_search', ${String(Math.min(BEAM * count, WIDEST_BEAM))}, true)) IS NOT NULL
        ORDER BY ${indexedForm(model, sql`embedding`)} <#> ${indexedForm(model, vectorValue(vector))} LIMIT ${count}
      ) near LEFT JOIN LATERAL (
        SELECT document, block, start, stop FROM search_passages
        WHERE vector = near.id AND tenant_id = ${selection.actor.tenantId} OFFSET 0) p ON true`,
    { overtakes: untouched('search_passages') },
  );
  passages.sort((a, b) => b.similarity - a.similarity || a.block - b.block);
  return {
    rows: selected(selection, passages).filter(({ language }) => !isForeignOnly || language !== 'en'),
    farthest: passages.at(-1)?.similarity ?? -Infinity,
  };
}

/** Each of the document `d`'s passages, with its similarity. */
export function passagesOfDocument({ points }: Meaning): Sql {
  const byModel = points.map(
    (point) => sql`
      SELECT block, start, stop, similarity FROM search_passages p, LATERAL (
        SELECT ${similarityTo(point)} AS similarity FROM search_vectors
        WHERE id = p.vector AND ${ofModel(point.model)} OFFSET 0) v
      WHERE p.document = d.id AND ${judges(point)}`,
  );
  return join(byModel, ' UNION ALL ');
}

/** Weighs every passage of the selected items that match `among`, a condition on `i` and `d`. */
export async function scan(selection: Selection, meaning: Meaning, among: Sql): Promise<SemanticMatch[]> {
  const passages = await db.rows<Passage>(sql`
    SELECT d.id AS document, p.*
    FROM items i JOIN search_documents d ON d.item = i.id AND ${selection.searches},
      LATERAL (${passagesOfDocument(meaning)} ORDER BY similarity DESC, block LIMIT 1) p
    WHERE ${among} AND ${selection.condition} ORDER BY p.similarity DESC LIMIT ${MOST_MATCHES}`);
  return selected(selection, passages);
}
