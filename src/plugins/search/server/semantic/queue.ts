import { EventEmitter } from 'node:events';
import { ALWAYS, db, sql, type Sql } from '../../../../platform/db';
import { peekEmbedder, type Lane } from '../../../models/server';
import { isModelOf, type Model } from './vectors';

/** A document counts as failed after this many attempts. It is still tried, at the longest interval. */
export const ATTEMPTS = 5;
const LONGEST_BACKOFF_SECONDS = 900;
/** A worker that has not finished by then is taken for dead. */
const LEASE_SECONDS = 600;
const BATCH = { documents: 16, words: 4000 };
const IN_ORDER = sql`live DESC, is_begun, document DESC`;

export const LANES: readonly Lane[] = ['english', 'multilingual'];

/** The lanes that are waited for. Nobody waits for pages that only a missing multilingual model could read. */
export function openLanes(): readonly Lane[] {
  const state = peekEmbedder('multilingual');
  const isMissing = state.status === 'failed' || state.status === 'off';
  return isMissing && state !== peekEmbedder('english') ? ['english'] : LANES;
}

/** Emits `work` when this process has queued something. */
export const queueEvents = new EventEmitter<{ work: [] }>();

/** Queues the rows of `search_documents` that match, in the caller's transaction. */
export async function enqueue(documents: Sql, lanes = LANES): Promise<void> {
  await db.run(sql`
    INSERT INTO search_queue (document, live, length, tenant_id, lane)
    SELECT id, live, length, tenant_id, lane FROM search_documents d, unnest(${lanes}::text[]) AS lane
    WHERE ${documents} AND CASE lane WHEN 'english' THEN language = 'en' ELSE (
      SELECT reach = 'all' OR (reach = 'foreign' AND language <> 'en') FROM search_reach WHERE tenant_id = d.tenant_id) END
    ON CONFLICT DO NOTHING`);
  db.afterCommit(() => queueEvents.emit('work'));
}

/** Documents that are due for the same turn. */
export interface Batch {
  documents: number[];
  /** Whether they have their first passage, and are now to get the rest. */
  isBegun: boolean;
}

/**
 * Takes a batch: published pages before drafts, every first passage before any other, and the newest first,
 * so that an edit does not wait behind an import. A document that has failed goes alone, so that it cannot hold back others.
 */
export async function claim(model: Model, lane: Lane): Promise<Batch | null> {
  const claimed = await db.rows<{ document: number; isBegun: boolean }>(
    sql`
      UPDATE search_queue SET due_at = now() + make_interval(secs => ${LEASE_SECONDS})
      WHERE lane = ${lane} AND document = ANY(ARRAY(
        SELECT document FROM (
          SELECT document, is_begun, first_value(is_begun) OVER queue AS turn, row_number() OVER queue AS place,
            sum(length) OVER queue AS words, max(attempts) OVER queue AS attempts
          FROM (
            SELECT * FROM search_queue
            WHERE lane = ${lane} AND due_at <= now() AND (SELECT ${isModelOf(lane)} FROM search_models WHERE id = ${model.id})
            ORDER BY ${IN_ORDER} LIMIT ${BATCH.documents} FOR UPDATE SKIP LOCKED
          ) due WINDOW queue AS (ORDER BY ${IN_ORDER})
        ) due WHERE place = 1 OR (is_begun = turn AND (words <= ${BATCH.words} OR NOT is_begun) AND attempts = 0)
      )) RETURNING document, is_begun`,
  );
  return claimed[0]
    ? { documents: claimed.map(({ document }) => document), isBegun: claimed[0].isBegun }
    : null;
}

/** Whether one transaction has just queued several documents, as each batch of an import does. */
export async function isFilling(): Promise<boolean> {
  const batches = await db.run(
    sql`
    SELECT FROM unnest(${LANES}::text[]) AS given (lane), LATERAL (
      SELECT due_at, is_begun FROM search_queue WHERE lane = given.lane ORDER BY ${IN_ORDER} LIMIT 50) newest
    WHERE due_at BETWEEN now() - interval '2 seconds' AND now() AND NOT is_begun
    GROUP BY lane, due_at HAVING count(*) >= 5`,
  );
  return batches > 0;
}

export async function release(document: number, lane: Lane): Promise<void> {
  await db.run(sql`UPDATE search_queue SET due_at = now() WHERE document = ${document} AND lane = ${lane}`);
}

export async function postpone(documents: number[], lane: Lane, error: string): Promise<void> {
  await db.run(sql`
    UPDATE search_queue SET attempts = attempts + 1, error = ${error},
      due_at = now() + make_interval(secs => least(2 ^ least(attempts + 1, 20), ${LONGEST_BACKOFF_SECONDS}))
    WHERE document = ANY(${documents}::int[]) AND lane = ${lane}`);
}

/** A start ends every wait. If another instance is at work on one, the second result changes nothing. */
export async function retryNow(): Promise<void> {
  await db.run(
    sql`UPDATE search_queue SET due_at = now(), attempts = 0 WHERE due_at > now() OR attempts > 0`,
  );
}

/** With `unbegun`, only the documents that have no passage yet. */
export async function queueLength(unbegun = false): Promise<number> {
  const [length = 0] = await db.column<number>(
    sql`SELECT count(*) FROM search_queue WHERE lane = ANY(${openLanes()}::text[]) AND NOT (${unbegun} AND is_begun)`,
  );
  return length;
}

/** Whether any of the tenant's published pages has yet to be embedded. */
export async function isBehind(tenantId: string): Promise<boolean> {
  const waiting = await db.run(
    sql`SELECT FROM search_queue WHERE lane = ANY(${openLanes()}::text[]) AND live AND tenant_id = ${tenantId} LIMIT 1`,
    { prepared: true, overtakes: ALWAYS },
  );
  return waiting > 0;
}
