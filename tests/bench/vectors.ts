import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { WEIGHTS } from '../../src/plugins/models/server/embedding/model-files';
import { type Bench, EMBEDDING } from './bench';
import type { Corpus } from './corpora';
import type { Hub, Settings } from './hub';

/** Outlives a run: the model, and the vectors that it made. Delete it to embed everything again. */
export const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache'), 'techdocs-hub');

const MODEL = { name: 'builtin:Xenova/all-MiniLM-L6-v2:q8', dimensions: 384 };
const HASH_BYTES = 16;
/** A text's hash, then its vector as pgvector sends it. */
const RECORD_BYTES = HASH_BYTES + 4 + 4 * MODEL.dimensions;
const RECORDS_PER_STATEMENT = 1000;

function cacheFile(corpus: Corpus): string {
  return path.join(CACHE, `${corpus}-${WEIGHTS.q8.sha256.slice(0, 12)}.vectors`);
}

/**
 * The corpus's hub, once every page is embedded. The hub cuts the passages itself, and finds the vector
 * of each text that an earlier run has embedded, just as it does for a page that has not changed.
 */
export async function embeddedHub(bench: Bench, corpus: Corpus, settings: Settings = {}): Promise<Hub> {
  if (!bench.embedded.has(corpus) && existsSync(cacheFile(corpus)))
    await restore(await bench.hub(corpus), corpus);
  const hub = await bench.hub(corpus, { ...EMBEDDING, ...settings });
  for (let round = 0; ; round += 1) {
    const { embeddings } = await hub.admin.call('GET /api/admin/status');
    if (embeddings?.failed) throw new Error(`Embedding failed: ${String(embeddings.error)}`);
    if (!embeddings?.model && round > 300) throw new Error(String(embeddings?.degraded));
    if (embeddings?.model && embeddings.pending === 0) break;
    if (round % 60 === 1) bench.say(`embedding ${corpus}: ${embeddings?.pending} pages to go`);
    await setTimeout(1000);
  }
  if (!bench.embedded.has(corpus)) await save(hub, corpus);
  bench.embedded.add(corpus);
  return hub;
}

/** The hub builds its HNSW index over these at its next start, which is quicker than row by row. */
async function restore(hub: Hub, corpus: Corpus): Promise<void> {
  if ((await hub.query('SELECT FROM search_queue LIMIT 1')).length === 0) return;
  const [model] = await hub.query<{ id: number }>(
    `INSERT INTO search_models (name, dimensions) VALUES ($1, $2)
    ON CONFLICT (name, dimensions) DO UPDATE SET current = false RETURNING id`,
    [MODEL.name, MODEL.dimensions],
  );
  await hub.query(`DROP INDEX IF EXISTS search_vectors_hnsw_${model?.id}`);
  const bytes = readFileSync(cacheFile(corpus));
  const records = Array.from({ length: bytes.length / RECORD_BYTES }, (_, index) =>
    bytes.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES),
  );
  for (let start = 0; start < records.length; start += RECORDS_PER_STATEMENT) {
    const some = records.slice(start, start + RECORDS_PER_STATEMENT);
    const rows = some.map((_, index) => `($${2 * index + 1}, $${2 * index + 2}::vector)`);
    await hub.query(
      `INSERT INTO search_vectors (model, tenant_id, hash, embedding)
      SELECT ${model?.id}, (SELECT tenant_id FROM items LIMIT 1), * FROM (VALUES ${rows.join()}) given
      ON CONFLICT DO NOTHING`,
      some.flatMap((record) => [record.toString('hex', 0, HASH_BYTES), record.subarray(HASH_BYTES)]),
    );
  }
  await hub.query('ANALYZE search_vectors');
}

async function save(hub: Hub, corpus: Corpus): Promise<void> {
  const records: Buffer[] = [];
  for (let last = 0; ;) {
    const rows = await hub.query<{ id: number; record: Buffer }>(
      `SELECT id, decode(hash, 'hex') || vector_send(embedding) AS record FROM search_vectors v
      WHERE id > $1 AND model = (SELECT id FROM search_models WHERE current) AND EXISTS (SELECT FROM search_passages WHERE vector = v.id)
      ORDER BY id LIMIT ${RECORDS_PER_STATEMENT}`,
      [last],
    );
    if (rows.length === 0) break;
    records.push(...rows.map(({ record }) => record));
    last = rows.at(-1)?.id ?? last;
  }
  mkdirSync(CACHE, { recursive: true });
  const partial = `${cacheFile(corpus)}.${process.pid}`;
  writeFileSync(partial, Buffer.concat(records));
  renameSync(partial, cacheFile(corpus));
}
