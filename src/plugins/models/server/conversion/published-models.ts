import type { ModelFile } from '../embedding/model-files';
import type { BertShape } from './bert';

/** A model that is fetched as its publisher trained it, and converted to 8-bit ONNX on this machine. */
export interface PublishedModel {
  name: string;
  shape: BertShape;
  /** The longest input, in tokens, that it was trained on. */
  maxTokens: number;
  tokenizer: ModelFile;
  weights: ModelFile;
  /** The conversion gives the same bytes everywhere, so its result has a checksum too. */
  converted: ModelFile;
}

function files(
  tokenizer: string,
  weights: string,
  converted: string,
): Pick<PublishedModel, 'tokenizer' | 'weights' | 'converted'> {
  return {
    tokenizer: { name: 'tokenizer.json', sha256: tokenizer },
    weights: { name: 'model.safetensors', sha256: weights },
    converted: { name: 'model-8bit.onnx', sha256: converted },
  };
}

export const CROSS_ENCODER: PublishedModel = {
  name: 'cross-encoder/ms-marco-MiniLM-L6-v2',
  shape: { layers: 6, heads: 12, output: 'logits' },
  maxTokens: 512,
  ...files(
    'd241a60d5e8f04cc1b2b3e9ef7a4921b27bf526d9f6050ab90f9267a1f9e5c66',
    '821d1aa69520101d6e0737f78a042ae25b19e5cb9160701909d10434f4aeb0ae',
    '1c658aa95e3aaf2afd0e33d401143e43be7ad210ed17e43fcb1aadceede44f9c',
  ),
};

export const MULTILINGUAL: PublishedModel = {
  name: 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2',
  shape: { layers: 12, heads: 12, output: 'last_hidden_state' },
  maxTokens: 128,
  ...files(
    '2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8',
    'eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b',
    'fb2e2639ab516c6f29d0efa8372298bd5e3bd3825687bf05706a3ebb263ad465',
  ),
};
