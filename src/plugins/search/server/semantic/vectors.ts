import { raw, sql, type Sql } from '../../../../platform/db';
import type { Lane } from '../../../models/server';

/** An embedding model that the hub has used, as a row of `search_models`. */
export interface Model {
  id: number;
  name: string;
  dimensions: number;
}

/** The most that HNSW takes. A longer vector is indexed by its first ones, and scored by all. */
const INDEXED_DIMENSIONS = 2000;

/** The column of `search_models` that marks the lane's model. */
export function isModelOf(lane: Lane): Sql {
  return raw(lane === 'english' ? 'current' : 'multilingual');
}

export function indexName({ id }: Pick<Model, 'id'>): Sql {
  return raw(`search_vectors_hnsw_${id}`);
}

/** Written out, since a partial index serves only a statement that names its model in the text. */
export function ofModel({ id }: Model): Sql {
  return raw(`model = ${id}`);
}

export function indexedForm({ dimensions }: Model, vector: Sql): Sql {
  if (dimensions <= INDEXED_DIMENSIONS) return sql`(${vector}::vector(${raw(String(dimensions))}))`;
  const size = raw(String(INDEXED_DIMENSIONS));
  return sql`(l2_normalize(subvector(${vector}, 1, ${size}))::vector(${size}))`;
}

/** In pgvector's binary form, which the database reads many times faster than digits. */
export function vectorValue(vector: Float32Array): Sql {
  const bytes = Buffer.alloc(4 + vector.byteLength);
  bytes.writeUInt16BE(vector.length);
  vector.forEach((value, index) => bytes.writeFloatBE(value, 4 + index * 4));
  return sql`${bytes}::vector`;
}
