import { once } from 'node:events';
import { mkdtemp, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { ensureFile, isIntact, sourceOf } from '../embedding/model-files';
import type { OnnxFiles } from '../embedding/onnx-protocol';
import type { Conversion } from './convert-worker';
import type { PublishedModel } from './published-models';

async function convert(folder: string, model: PublishedModel, source: string): Promise<void> {
  // Several hubs may share the folder, so each works in one of its own. A download goes with it.
  const work = await mkdtemp(path.join(folder, 'converting-'));
  try {
    const home = (await isIntact(folder, model.weights)) ? folder : work;
    const workerData: Conversion = {
      source: await ensureFile(home, model.weights, source),
      target: path.join(work, model.converted.name),
      shape: model.shape,
    };
    await once(new Worker(require.resolve('./convert-worker'), { workerData }), 'exit');
    if (!(await isIntact(work, model.converted))) throw new Error('its conversion gave a wrong checksum');
    await rename(workerData.target, path.join(folder, model.converted.name));
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

/** The files of a model in its own folder under `root`, after fetching and converting what is missing. */
export async function ensureModel(
  root: string,
  model: PublishedModel,
  source = sourceOf(model.name),
): Promise<OnnxFiles> {
  const folder = path.join(root, model.name);
  const tokenizer = await ensureFile(folder, model.tokenizer, source);
  if (!(await isIntact(folder, model.converted))) await convert(folder, model, source);
  return { tokenizer, weights: path.join(folder, model.converted.name) };
}
