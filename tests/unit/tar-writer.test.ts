import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { extract } from 'tar';
import { TarWriter } from '../../src/standalone/backup/tar-writer';
import { readFolder } from '../support/folders';

test('files of any size and name come back, past the folders that keep a connection alive', async () => {
  const files = {
    empty: Buffer.alloc(0),
    block: Buffer.alloc(512, 1),
    [`media/${'報告'.repeat(35)}.png`]: Buffer.alloc(513, 2),
  };
  const tar = new TarWriter();
  const parts = [tar.folder('uploads'), tar.folder('uploads')];
  for (const [name, bytes] of Object.entries(files))
    parts.push(await buffer(tar.file(name, bytes.length, bytes.length > 0 ? [bytes] : [])));
  const cwd = mkdtempSync(path.join(tmpdir(), 'tar-'));
  extract({ cwd, sync: true, strict: true }).end(Buffer.concat([...parts, tar.end()]));
  expect(readFolder(cwd)).toEqual(files);
  rmSync(cwd, { recursive: true });
});

test('a file that has not its stated size fails the archive', async () => {
  await expect(buffer(new TarWriter().file('a', 2, [Buffer.from('x')]))).rejects.toThrow('should have 2');
});
