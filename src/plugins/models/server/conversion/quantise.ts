import type { Weights } from './safetensors';

export interface Quantised {
  values: Int8Array;
  /** One for each row of the original. */
  scales: Float32Array;
}

/** Rounds each row to whole numbers between `-limit` and `limit`, on a scale of its own. */
export function quantiseRows({ shape: [rows = 0, columns = 0], values }: Weights, limit: number): Quantised {
  const rounded = new Int8Array(values.length);
  const scales = new Float32Array(rows);
  for (let row = 0; row < rows; row++) {
    const [start, end] = [row * columns, (row + 1) * columns];
    let largest = 0;
    for (let at = start; at < end; at++) largest = Math.max(largest, Math.abs(values[at] ?? 0));
    const scale = largest / limit || 1;
    for (let at = start; at < end; at++) rounded[at] = Math.round((values[at] ?? 0) / scale);
    scales[row] = scale;
  }
  return { values: rounded, scales };
}

export function transpose(values: Int8Array, rows: number): Int8Array {
  const columns = values.length / rows;
  return values.map((_, at) => values[(at % rows) * columns + Math.floor(at / rows)] ?? 0);
}
