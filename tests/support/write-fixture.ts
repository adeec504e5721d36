/** Writes the sample's backup in this release's format, for later releases to open. */
import path from 'node:path';
import { DATA_FORMAT } from '../../src/platform/db/format';
import { Hub, ROOT } from './hub';
import { addSample } from './sample';

async function writeFixture(hub: Hub): Promise<void> {
  await addSample(await hub.start());
  const { code, stdout, stderr } = await hub.run([
    'backup',
    path.join(ROOT, `tests/fixtures/format-${DATA_FORMAT}.tar`),
  ]);
  console.log(stdout + stderr);
  process.exitCode = code ?? 1;
}

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
void writeFixture(hub).finally(() => hub.remove());
