import path from 'node:path';

export const modelSettings = {
  dataDir: path.resolve(process.env.TECHDOCS_DATA ?? 'data'),
  modelDir: process.env.TECHDOCS_MODEL_DIR,
  embeddingModel: process.env.TECHDOCS_EMBEDDING_MODEL ?? 'builtin',
  ollamaHost: process.env.OLLAMA_HOST,
  timeoutSeconds: 120,
  retries: 2,
  concurrency: 2,
  maxTokens: 1024,
  redactPattern: undefined as RegExp | undefined,
};
