import { ELEMENT, OnnxGraph } from './onnx-graph';
import { quantiseRows, transpose } from './quantise';
import type { Safetensors } from './safetensors';

const EPSILON = 1e-12;
const TABLE_LIMIT = 127;
/** Processors without VNNI add two products in 16 bits, which larger weights would overflow. */
const MATRIX_LIMIT = 64;

export interface BertShape {
  layers: number;
  heads: number;
  /** A vector for each token, or one score for the whole input. */
  output: 'last_hidden_state' | 'logits';
}

/** BERT with 8-bit weights, for one input at a time, which therefore needs no padding and no mask. */
class Bert {
  readonly graph = new OnnxGraph();

  constructor(private readonly file: Safetensors) {}

  embeddings(): string {
    const { graph } = this;
    const ids = graph.input('input_ids');
    const table = this.file.read('embeddings.word_embeddings.weight');
    const { values, scales } = quantiseRows(table, TABLE_LIMIT);
    const rows = graph.standard('Gather', [graph.constant(values, table.shape), ids]);
    const words = graph.standard('Mul', [
      graph.standard('Cast', [rows], { to: ELEMENT.float }),
      graph.standard('Gather', [graph.constant(scales, [scales.length, 1]), ids]),
    ]);
    const places = graph.standard('Slice', [
      this.exact('embeddings.position_embeddings.weight'),
      this.index(0),
      graph.standard('Shape', [ids], { start: 1 }),
    ]);
    const kinds = graph.standard('Gather', [
      this.exact('embeddings.token_type_embeddings.weight'),
      graph.input('token_type_ids'),
    ]);
    return this.normalised(words, graph.standard('Add', [kinds, places]), 'embeddings');
  }

  /** The next state of the tokens in `asking`, each of which attends to every token in `all`. */
  layer(name: string, asking: string, all: string, heads: number): string {
    const attended = this.graph.fused(
      'MultiHeadAttention',
      [
        this.dense(asking, `${name}.attention.self.query`),
        this.dense(all, `${name}.attention.self.key`),
        this.dense(all, `${name}.attention.self.value`),
      ],
      { num_heads: heads },
    );
    const attention = `${name}.attention.output`;
    const state = this.normalised(this.dense(attended, `${attention}.dense`), asking, attention);
    const wide = this.graph.fused('Gelu', [this.dense(state, `${name}.intermediate.dense`)]);
    return this.normalised(this.dense(wide, `${name}.output.dense`), state, `${name}.output`);
  }

  firstToken(state: string): string {
    return this.graph.standard('Gather', [state, this.index(0)], { axis: 1 });
  }

  score(state: string): string {
    return this.dense(this.graph.standard('Tanh', [this.dense(state, 'pooler.dense')]), 'classifier');
  }

  private dense(input: string, name: string): string {
    const { graph } = this;
    const weights = this.file.read(`${name}.weight`);
    const { values, scales } = quantiseRows(weights, MATRIX_LIMIT);
    const matrix = graph.constant(transpose(values, scales.length), [...weights.shape].reverse());
    const bias = this.exact(`${name}.bias`);
    return graph.fused('DynamicQuantizeMatMul', [input, matrix, graph.constant(scales), '', bias]);
  }

  private normalised(input: string, skipped: string, name: string): string {
    const parameters = ['weight', 'bias'].map((part) => this.exact(`${name}.LayerNorm.${part}`));
    const sum = this.graph.standard('Add', [input, skipped]);
    return this.graph.standard('LayerNormalization', [sum, ...parameters], { epsilon: EPSILON });
  }

  private exact(name: string): string {
    const { values, shape } = this.file.read(name);
    return this.graph.constant(values, shape);
  }

  private index(value: number): string {
    return this.graph.constant(BigInt64Array.of(BigInt(value)));
  }
}

export function bertAsOnnx(file: Safetensors, { layers, heads, output }: BertShape): Uint8Array {
  const bert = new Bert(file);
  let state = bert.embeddings();
  for (let layer = 0; layer < layers; layer++) {
    // A score is read from the first token alone, so the last layer need not work out the others.
    const asking = output === 'logits' && layer === layers - 1 ? bert.firstToken(state) : state;
    state = bert.layer(`encoder.layer.${layer}`, asking, state, heads);
  }
  return bert.graph.encode(output === 'logits' ? bert.score(state) : state, output);
}
