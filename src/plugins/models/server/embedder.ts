/** Queries are embedded ahead of passages. */
export type EmbeddingPriority = 'query' | 'passage';

/** English pages have one model, and all others another. The two may be the same. */
export type Lane = 'english' | 'multilingual';

export interface Embedder {
  /** Names the provider and the model. Vectors made under different names are never compared. */
  readonly model: string;
  readonly dimensions: number;
  /** The longest input, in tokens, that the model reads whole. */
  readonly maxTokens: number;
  /** How many calls for passages it can work on at once. */
  readonly parallel: number;
  /** Whether it was trained on the language with this code. Its vectors of any other are noise. */
  knows(language: string): boolean;
  /** Exact for the built-in model; an estimate on the high side for others. */
  countTokens(texts: string[], priority?: EmbeddingPriority): Promise<number[]>;
  /** Vectors of unit length, in the order of `texts`. */
  embed(texts: string[], priority: EmbeddingPriority): Promise<Float32Array[]>;
}
