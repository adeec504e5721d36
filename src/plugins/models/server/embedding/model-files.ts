import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { causeOf } from '../providers/provider-error';

export const MODEL_NAME = 'Xenova/all-MiniLM-L6-v2';
export const sourceOf = (model: string): string => `https://huggingface.co/${model}/resolve/main`;
export const MODEL_SOURCE = sourceOf(MODEL_NAME);
const STALL_MS = 60_000;

export interface ModelFile {
  name: string;
  sha256: string;
}

export const TOKENIZER: ModelFile = {
  name: 'tokenizer.json',
  sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
};

export const WEIGHTS = {
  q8: {
    name: 'onnx/model_quantized.onnx',
    sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
  },
  fp32: {
    name: 'onnx/model.onnx',
    sha256: '759c3cd2b7fe7e93933ad23c4c9181b7396442a2ed746ec7c1d46192c469c46e',
  },
} satisfies Record<string, ModelFile>;

export type Precision = keyof typeof WEIGHTS;

async function checksumOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return hash.digest('hex');
}

export async function isIntact(folder: string, file: ModelFile): Promise<boolean> {
  return (await checksumOf(path.join(folder, file.name)).catch(() => null)) === file.sha256;
}

async function download(url: string, target: string): Promise<void> {
  const stalled = new AbortController();
  const timer = setTimeout(() => stalled.abort(new Error('the download stalled')), STALL_MS).unref();
  try {
    const response = await fetch(url, { signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    await pipeline(
      Readable.fromWeb(response.body as ReadableStream<Uint8Array>),
      async function* (chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
        for await (const chunk of chunks) {
          timer.refresh();
          yield chunk;
        }
      },
      createWriteStream(target),
    );
  } finally {
    clearTimeout(timer);
  }
}

/** The file's path in `folder`, after fetching it if it is missing or damaged. */
export async function ensureFile(folder: string, file: ModelFile, source = MODEL_SOURCE): Promise<string> {
  const target = path.join(folder, file.name);
  if (await isIntact(folder, file)) return target;

  // Several hubs may share the folder, so each writes a file of its own and renames it when whole.
  const partial = `${target}.${randomUUID()}.part`;
  try {
    await mkdir(path.dirname(target), { recursive: true });
    await download(`${source}/${file.name}`, partial);
    if ((await checksumOf(partial)) !== file.sha256) throw new Error('its checksum is wrong');
    await rename(partial, target);
    return target;
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new Error(`${file.name} could not be fetched from ${new URL(source).host}: ${causeOf(error)}`, {
      cause: error,
    });
  }
}
