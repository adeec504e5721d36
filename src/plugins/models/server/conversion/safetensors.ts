import { closeSync, openSync, readSync } from 'node:fs';

const LENGTH_BYTES = 8;

interface Entry {
  dtype: string;
  shape: number[];
  data_offsets: [start: number, end: number];
}

export interface Weights {
  shape: number[];
  values: Float32Array;
}

/** Reads one tensor at a time, so that a model is never whole in memory at full precision. */
export class Safetensors {
  private readonly descriptor: number;
  private readonly entries: Record<string, Entry | undefined>;
  private readonly dataStart: number;

  constructor(file: string) {
    this.descriptor = openSync(file, 'r');
    const length = Number(this.bytes(0, LENGTH_BYTES).readBigUInt64LE());
    this.entries = JSON.parse(this.bytes(LENGTH_BYTES, length).toString()) as Record<string, Entry>;
    this.dataStart = LENGTH_BYTES + length;
  }

  /** A model with a head keeps its encoder's tensors under `bert.`. */
  read(name: string): Weights {
    const entry = this.entries[name] ?? this.entries[`bert.${name}`];
    if (entry?.dtype !== 'F32') throw new Error(`the weights lack ${name} as 32-bit numbers`);
    const [start, end] = entry.data_offsets;
    return {
      shape: entry.shape,
      values: new Float32Array(this.bytes(this.dataStart + start, end - start).buffer),
    };
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private bytes(position: number, length: number): Buffer {
    const buffer = Buffer.alloc(length);
    if (readSync(this.descriptor, buffer, 0, length, position) < length)
      throw new Error('the weights are cut short');
    return buffer;
  }
}
