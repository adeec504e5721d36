import { db, sql } from '../../../../platform/db';
import type { Embedder, Lane } from '../../../models/server';
import { enqueue, retryNow } from './queue';
import { indexedForm, indexName, isModelOf, ofModel, type Model } from './vectors';

const adopted = {
  english: new WeakMap<Embedder, Promise<Model>>(),
  multilingual: new WeakMap<Embedder, Promise<Model>>(),
};

/** The embedder's row and index, made if they are new. A change of model queues the lane's documents again. */
export function adoptModel(embedder: Embedder, lane: Lane): Promise<Model> {
  const model = adopted[lane].get(embedder) ?? db.transaction(() => makeCurrent(embedder, lane));
  adopted[lane].set(embedder, model);
  model.catch(() => adopted[lane].delete(embedder));
  return model;
}

async function makeCurrent({ model: name, dimensions }: Embedder, lane: Lane): Promise<Model> {
  await db.run(sql`LOCK search_models IN EXCLUSIVE MODE`);
  await retryNow();
  const current = await currentModel(lane);
  if (current?.name === name && current.dimensions === dimensions) return current;

  const flag = isModelOf(lane);
  await db.run(sql`UPDATE search_models SET ${flag} = false`);
  const [id = 0] = await db.column<number>(sql`
    INSERT INTO search_models (name, dimensions, ${flag}) VALUES (${name}, ${dimensions}, true)
    ON CONFLICT (name, dimensions) DO UPDATE SET ${flag} = true RETURNING id`);
  const model = { id, name, dimensions };
  // It starts empty and grows row by row, so no reader ever waits for an index to be built.
  await db.run(sql`
    CREATE INDEX IF NOT EXISTS ${indexName(model)} ON search_vectors
    USING hnsw (${indexedForm(model, sql`embedding`)} vector_ip_ops) WHERE ${ofModel(model)}`);
  await enqueue(sql`true`, [lane]);
  return model;
}

export function currentModel(lane: Lane): Promise<Model | undefined> {
  return db.one<Model>(sql`SELECT id, name, dimensions FROM search_models WHERE ${isModelOf(lane)}`, {
    prepared: true,
  });
}
