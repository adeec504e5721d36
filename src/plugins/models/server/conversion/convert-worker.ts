import { writeFileSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { bertAsOnnx, type BertShape } from './bert';
import { Safetensors } from './safetensors';

export interface Conversion {
  source: string;
  target: string;
  shape: BertShape;
}

const { source, target, shape } = workerData as Conversion;
const file = new Safetensors(source);
try {
  writeFileSync(target, bertAsOnnx(file, shape));
} finally {
  file.close();
}
