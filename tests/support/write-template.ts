import { rmSync } from 'node:fs';
import { Hub, ROOT } from './hub';

/** A first start takes twice as long as a later one, so the system tests' hubs begin as copies of this one. */
export default async function writeTemplate(): Promise<void> {
  const folder = `${ROOT}/.cache/template`;
  rmSync(folder, { recursive: true, force: true });
  const hub = new Hub({ TECHDOCS_DATA: folder, TECHDOCS_EMBEDDING_MODEL: 'off' });
  await (await hub.start()).stop();
  process.env.TECHDOCS_TEST_TEMPLATE = `${folder}/postgres`;
}
