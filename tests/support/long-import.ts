import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import type { ImportTask } from '../../src/contracts/imports';
import { eventually, ok, unique, type Caller } from './api';

const PAGES = 1500;

/** Starts an import that is long enough to interrupt, and waits for its first pages. */
export async function startLongImport(moderator: Caller): Promise<{
  status(): Promise<ImportTask['status']>;
  expectFinished(via: Caller): Promise<void>;
}> {
  const zip = new ZipFile();
  for (let page = 0; page < PAGES; page += 1)
    zip.addBuffer(Buffer.from(`# Page ${page}\n\nText ${page}.`), `${page}.md`);
  zip.end();
  const collection = unique();
  const upload = moderator.post('/api/imports').query({ collection });
  const { id } = await ok<ImportTask>(upload.attach('file', await buffer(zip.outputStream), 'pages.zip'));
  const status = async (via = moderator): Promise<ImportTask['status']> =>
    (await ok<ImportTask>(via.get(`/api/imports/${id}`))).status;
  const imported = async (via = moderator): Promise<number> =>
    Number((await via.get('/api/items', { collection, size: 1 })).headers['x-total-count']);
  await eventually(imported, 240);
  return {
    status,
    async expectFinished(via) {
      await eventually(async () => (await status(via)) === 'done', 240);
      expect(await imported(via)).toBe(PAGES);
    },
  };
}
