export type { Embedder, EmbeddingPriority } from './embedder';
export { awaitEmbedder, getEmbedder, type EmbedderState } from './embedding/current-embedder';
export { findSecrets } from './safety/secrets';
