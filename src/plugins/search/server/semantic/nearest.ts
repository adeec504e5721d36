import { db, sql, type Sql } from '../../../../platform/db';
import { bestByItem, CANDIDATE_COLUMNS, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { indexedForm, ofModel, vectorValue, type Model } from './vectors';

/** A point in one model's space. */
export interface Meaning {
  model: Model;
  vector: Float32Array;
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

export function similarityTo({ vector }: Meaning): Sql {
  return sql`-(embedding <#> ${vectorValue(vector)})`;
}

/**
 * At least `wanted` items, if the selection has so many that are similar enough. The index knows nothing
 * of the selection, so when too few of its neighbours pass, the search widens, at last to an exact scan.
 */
export async function rankByMeaning(
  selection: Selection,
  meaning: Meaning,
  { wanted, threshold, exact }: { wanted: number; threshold: number; exact: boolean },
): Promise<SemanticRanking> {
  const ranked = (rows: SemanticMatch[]): SemanticMatch[] =>
    bestByItem(
      rows.filter(({ similarity }) => similarity >= threshold),
      (a, b) => b.similarity - a.similarity,
    );
  let among = sql`true`;
  for (const count of exact ? [] : NEIGHBOURS) {
    const { rows, farthest } = await neighbours(selection, meaning, count);
    const matches = ranked(rows);
    const ranking = { matches, isComplete: farthest < threshold, floor: Math.max(farthest, threshold) };
    if (matches.length >= wanted) return ranking;
    const few = await selection.fewItems(FEW_ITEMS);
    if (few) {
      among = sql`i.id = ANY(${few}::int[])`;
      break;
    }
    if (ranking.isComplete) return ranking;
  }
  const matches = ranked(await scan(selection, meaning, among));
  return { matches, isComplete: matches.length < MOST_MATCHES, floor: threshold };
}

async function neighbours(
  selection: Selection,
  meaning: Meaning,
  count: number,
): Promise<{ rows: SemanticMatch[]; farthest: number }> {
  const { model, vector } = meaning;
  // The setting lasts for this statement, and is made before the index is read.
  const rows = await db.rows<SemanticMatch & { farthest: number | null }>(sql`
    WITH near AS MATERIALIZED (
      SELECT id, ${similarityTo(meaning)} AS similarity FROM search_vectors
      WHERE ${ofModel(model)} AND (SELECT set_config('hnsw.ef_search', ${String(Math.min(BEAM * count, WIDEST_BEAM))}, true)) IS NOT NULL
      ORDER BY ${indexedForm(model, sql`embedding`)} <#> ${indexedForm(model, vectorValue(vector))} LIMIT ${count}
    )
    SELECT farthest, found.* FROM (SELECT min(similarity) AS farthest FROM near) reach LEFT JOIN (
      SELECT ${CANDIDATE_COLUMNS}, p.similarity, p.block, p.start, p.stop
      FROM (
        SELECT DISTINCT ON (p.document) p.*, near.similarity
        FROM near, LATERAL (SELECT * FROM search_passages WHERE vector = near.id OFFSET 0) p
        WHERE p.tenant_id = ${selection.actor.tenantId} ORDER BY p.document, near.similarity DESC, p.block
      ) p,
      LATERAL (SELECT id, item, version, attachment_id FROM search_documents WHERE id = p.document OFFSET 0) d,
      ${selection.itemOfDocument}
    ) found ON true`);
  return { rows: rows.filter(({ document }) => document !== null), farthest: rows[0]?.farthest ?? -Infinity };
}

/** Each of the document `d`'s passages, with its similarity. */
export function passagesOfDocument(meaning: Meaning): Sql {
  return sql`
    SELECT block, start, stop, similarity FROM search_passages p, LATERAL (
      SELECT ${similarityTo(meaning)} AS similarity FROM search_vectors
      WHERE id = p.vector AND ${ofModel(meaning.model)} OFFSET 0) v
    WHERE p.document = d.id`;
}

/** Weighs every passage of the selected items that match `among`, a condition on `i` and `d`. */
export function scan(selection: Selection, meaning: Meaning, among: Sql): Promise<SemanticMatch[]> {
  return db.rows<SemanticMatch>(sql`
    SELECT d.id AS document, d.item, i.collection_id, ${selection.tags} AS tags, p.*
    FROM items i JOIN search_documents d ON d.item = i.id AND ${selection.searches},
      LATERAL (${passagesOfDocument(meaning)} ORDER BY similarity DESC, block LIMIT 1) p
    WHERE ${among} AND ${selection.condition} ORDER BY p.similarity DESC LIMIT ${MOST_MATCHES}`);
}
