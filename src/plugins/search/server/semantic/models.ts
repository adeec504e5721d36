import { db, sql } from '../../../../platform/db';
import type { Embedder } from '../../../models/server';
import { enqueue, retryNow } from './queue';
import { indexedForm, indexName, ofModel, type Model } from './vectors';

const adopted = new WeakMap<Embedder, Promise<Model>>();

/** The embedder's row and index, made if they are new. A change of model queues every document again. */
export function adoptModel(embedder: Embedder): Promise<Model> {
  const model = adopted.get(embedder) ?? db.transaction(() => makeCurrent(embedder));
  adopted.set(embedder, model);
  model.catch(() => adopted.delete(embedder));
  return model;
}

async function makeCurrent({ model: name, dimensions }: Embedder): Promise<Model> {
  await db.run(sql`LOCK search_models IN EXCLUSIVE MODE`);
  await retryNow();
  const current = await currentModel();
  if (current?.name === name && current.dimensions === dimensions) return current;

  await db.run(sql`UPDATE search_models SET current = false`);
  const [id = 0] = await db.column<number>(sql`
    INSERT INTO search_models (name, dimensions, current) VALUES (${name}, ${dimensions}, true)
    ON CONFLICT (name, dimensions) DO UPDATE SET current = true RETURNING id`);
  const model = { id, name, dimensions };
  // It starts empty and grows row by row, so no reader ever waits for an index to be built.
  await db.run(sql`
    CREATE INDEX IF NOT EXISTS ${indexName(model)} ON search_vectors
    USING hnsw (${indexedForm(model, sql`embedding`)} vector_ip_ops) WHERE ${ofModel(model)}`);
  await enqueue(sql`true`);
  return model;
}

export function currentModel(): Promise<Model | undefined> {
  return db.one<Model>(sql`SELECT id, name, dimensions FROM search_models WHERE current`, { prepared: true });
}
