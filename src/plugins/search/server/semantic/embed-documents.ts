import { db, sql } from '../../../../platform/db';
import type { Embedder, Lane } from '../../../models/server';
import { cutPassages, type CutPassage, type SourceBlock } from './cut-passages';
import { hashOf } from './hash';
import { release, type Batch } from './queue';
import { giveWay } from './right-of-way';
import { isModelOf, vectorValue, type Model } from './vectors';

interface Passage extends CutPassage {
  document: number;
  tenantId: string;
  hash: string;
}

const PASSAGES_PER_CALL = 4;

/** Cuts queued documents into passages, embeds the texts that are new, and takes off the queue those that are done. */
export async function embedDocuments(
  { documents, isBegun }: Batch,
  { embedder, model, lane, signal }: { embedder: Embedder; model: Model; lane: Lane; signal: AbortSignal },
): Promise<void> {
  const cut = await passagesOf(documents, embedder, isBegun);
  const passages = cut.flatMap((own) => (isBegun ? own : own.slice(0, 1)));
  const unfinished = isBegun ? [] : cut.flatMap((own) => own[1]?.document ?? []);
  const fresh = await withoutVector(passages, model);
  let storing = Promise.resolve();
  for (let start = 0; start < fresh.length; start += PASSAGES_PER_CALL) {
    signal.throwIfAborted();
    const chunk = fresh.slice(start, start + PASSAGES_PER_CALL);
    const inputs = chunk.map(({ input }) => input);
    // The database stores one chunk while the model reads the next.
    const [vectors] = await Promise.all([embedder.embed(inputs, 'passage'), storing]);
    storing = storeVectors(chunk, vectors, model);
    storing.catch(() => undefined);
  }
  await storing;
  await giveWay();
  const left = await db.transaction(() => storePassages({ documents, unfinished, passages }, model, lane));
  for (const document of left) await release(document, lane);
}

/** Each document's passages: all, or enough to tell whether it has more than one. */
async function passagesOf(documents: number[], embedder: Embedder, isWhole: boolean): Promise<Passage[][]> {
  const rows = await db.rows<{
    document: number;
    tenantId: string;
    title: string;
    language: string;
    blocks: SourceBlock[];
  }>(sql`
    SELECT d.id AS document, d.tenant_id, d.title, d.language, (
      SELECT json_agg(json_build_object('place', place, 'headings', headings, 'text', text) ORDER BY place)
      FROM (SELECT * FROM search_blocks WHERE document = d.id ORDER BY text !~ '\\S', place LIMIT ${isWhole ? null : 2}::int) b
    ) AS blocks
    FROM search_documents d WHERE d.id = ANY(${documents}::int[])`);
  return Promise.all(
    rows
      .filter(({ language }) => embedder.knows(language))
      .map(async ({ title, blocks, document, tenantId }) =>
        (await cutPassages(title, blocks, embedder)).map((one) => ({
          ...one,
          document,
          tenantId,
          hash: hashOf(one.input),
        })),
      ),
  );
}

/** The first passage of each text that the model has not read in that tenant. */
async function withoutVector(passages: Passage[], model: Model): Promise<Passage[]> {
  const distinct = [...new Map(passages.map((one) => [`${one.tenantId} ${one.hash}`, one])).values()];
  const places = await db.column<number>(sql`
    SELECT place - 1
    FROM unnest(${distinct.map(({ hash }) => hash)}::text[], ${distinct.map(({ tenantId }) => tenantId)}::text[])
      WITH ORDINALITY AS given (hash, tenant_id, place)
    WHERE (SELECT id FROM search_vectors v
      WHERE v.hash = given.hash AND v.tenant_id = given.tenant_id AND v.model = ${model.id}) IS NULL`);
  return places.flatMap((place) => distinct[place] ?? []);
}

/** One row a statement: HNSW takes milliseconds for each, and a reader may be waiting. */
async function storeVectors(passages: Passage[], vectors: Float32Array[], model: Model): Promise<void> {
  for (const [index, { tenantId, hash }] of passages.entries()) {
    const vector = vectors[index];
    if (!vector) throw new Error('The model returned too few vectors.');
    await giveWay();
    await db.run(
      sql`INSERT INTO search_vectors (model, tenant_id, hash, embedding)
        VALUES (${model.id}, ${tenantId}, ${hash}, ${vectorValue(vector)}) ON CONFLICT DO NOTHING`,
      { prepared: true },
    );
  }
}

/** Gives the documents that it had to leave. It never waits for a writer, which could deadlock. */
async function storePassages(
  { documents, unfinished, passages }: { documents: number[]; unfinished: number[]; passages: Passage[] },
  model: Model,
  lane: Lane,
): Promise<number[]> {
  // A document may have been replaced while the model read it, and another instance may have changed the model.
  const locked = await db.column<number>(sql`
    SELECT id FROM search_documents
    WHERE id = ANY(${documents}::int[]) AND (SELECT ${isModelOf(lane)} FROM search_models WHERE id = ${model.id} FOR SHARE)
    FOR NO KEY UPDATE SKIP LOCKED`);
  // An erasure deletes the vectors that no passage uses yet. Their documents are embedded again.
  const lost = new Set((await withoutVector(passages, model)).map(({ hash }) => hash));
  const kept = locked.filter(
    (id) => !passages.some(({ document, hash }) => document === id && lost.has(hash)),
  );
  const rows = passages.filter(({ document }) => kept.includes(document));
  const done = kept.filter((document) => !unfinished.includes(document));
  const column = <T>(read: (passage: Passage) => T): T[] => rows.map(read);
  // Those of the other lane's model stay.
  await db.run(sql`
    DELETE FROM search_passages p WHERE document = ANY(${done}::int[]) AND (SELECT model FROM search_vectors WHERE id = p.vector)
      NOT IN (SELECT id FROM search_models WHERE (current OR multilingual) AND id <> ${model.id})`);
  await db.run(sql`
    INSERT INTO search_passages (document, block, start, stop, tenant_id, vector)
    SELECT document, block, start, stop, tenant_id, (
      SELECT id FROM search_vectors v
      WHERE v.hash = given.hash AND v.tenant_id = given.tenant_id AND v.model = ${model.id})
    FROM unnest(
      ${column((p) => p.document)}::int[], ${column((p) => p.block)}::int[], ${column((p) => p.start)}::int[],
      ${column((p) => p.end)}::int[], ${column((p) => p.tenantId)}::text[], ${column((p) => p.hash)}::text[]
    ) AS given (document, block, start, stop, tenant_id, hash) ON CONFLICT DO NOTHING`);
  await db.run(sql`DELETE FROM search_queue WHERE document = ANY(${done}::int[]) AND lane = ${lane}`);
  await db.run(sql`
    UPDATE search_queue SET is_begun = true, due_at = now() WHERE document = ANY(${kept}::int[]) AND lane = ${lane}`);
  return documents.filter((document) => !kept.includes(document));
}
