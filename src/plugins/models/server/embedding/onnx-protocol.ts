export const DIMENSIONS = 384;
/** The length that the model's authors give it in sentence-transformers, the two end marks included. */
export const MAX_TOKENS = 256;

export interface OnnxFiles {
  tokenizer: string;
  weights: string;
}

export interface OnnxWorkerData {
  files: OnnxFiles;
  maxTokens: number;
  background: boolean;
  gateMemory: SharedArrayBuffer;
}

export interface OnnxResults {
  embed: Float32Array[];
  countTokens: number[];
  /** How well each text answers the first, which is the question. For a cross-encoder. */
  score: number[];
}

export interface OnnxRequest {
  id: number;
  operation: keyof OnnxResults;
  texts: string[];
}

export type OnnxReply =
  { id: number; result: OnnxResults[keyof OnnxResults] } | { id: number; error: string };
