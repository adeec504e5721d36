import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { openSource } from '../../../src/sources/files/open-source';
import { unwrap } from '../../../src/sources/files/unwrap';
import { type Files, folderOf, zipOf } from '../../support/folders';

const scratch = mkdtempSync(path.join(tmpdir(), 'zip-parts-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function zipFile(files: Files): Promise<string> {
  return path.join(folderOf(scratch, { 'export.zip': await zipOf(files) }), 'export.zip');
}

async function read(location: string): Promise<Record<string, string>> {
  const { files } = await openSource(location, scratch);
  return Object.fromEntries([...files].map(([name, file]) => [name, readFileSync(file.location, 'latin1')]));
}

async function declaring(megabytes: number): Promise<Buffer> {
  const zip = await zipOf({ 'big.md': 'a'.repeat(1000) });
  const UNCOMPRESSED_SIZE_AT = 24;
  zip.writeUInt32LE(megabytes * 2 ** 20, zip.indexOf('PK\x01\x02') + UNCOMPRESSED_SIZE_AT);
  return zip;
}

test('the parts of an export are merged, from a zip and from a folder', async () => {
  const parts = {
    'Export-Part-1.zip': await zipOf({ 'E/a.md': 'A' }),
    'Export-Part-2.ZIP': await zipOf({ 'E/a/b.md': 'B' }),
    '.DS_Store': '',
  };
  for (const location of [await zipFile(parts), folderOf(scratch, parts), path.dirname(await zipFile(parts))])
    expect(await read(location)).toEqual({ 'E/a.md': 'A', 'E/a/b.md': 'B' });
});

test('a name that two parts hold is read once, and reported', async () => {
  const zip = await zipFile({ '1.zip': await zipOf({ 'a.md': '1' }), '2.zip': await zipOf({ 'a.md': '2' }) });
  expect(await read(zip)).toEqual({ 'a.md': '1' });
  expect((await openSource(zip, scratch)).skipped).toEqual([
    { path: 'a.md', reason: expect.stringContaining('Another part') },
  ]);
});

test('a zip beside a page stays a file', async () => {
  const files = { 'a.md': '[Kit](kit.zip)', 'kit.zip': await zipOf({ 'b.md': '' }) };
  expect(Object.keys(await read(await zipFile({ 'Part-1.zip': await zipOf(files) })))).toEqual([
    'a.md',
    'kit.zip',
  ]);
});

test('a damaged part refuses the whole export, by its name', async () => {
  const part = await zipOf({ 'a.md': '' });
  await expect(
    read(await zipFile({ 'Part-1.zip': part, 'Part-2.zip': part.subarray(0, 40) })),
  ).rejects.toThrow('Part-2.zip is not a zip, or it is damaged');
});

test('zips nested past the limit are refused', async () => {
  const second = await zipOf({ '3.zip': await zipOf({ 'a.md': 'A' }) });
  expect(await read(await zipFile({ '2.zip': second }))).toEqual({ 'a.md': 'A' });
  await expect(read(await zipFile({ '1.zip': await zipOf({ '2.zip': second }) }))).rejects.toThrow(
    'at most 3 deep',
  );
});

describe('under a small heap', () => {
  function refusalOf(zip: string): string {
    const script = `require('./src/sources/files/open-source').openSource(...process.argv.slice(1)).catch((error) => console.log(error.message))`;
    const flags = ['--max-old-space-size=96', '-r', './src/settings/index.ts', '-e', script];
    return execFileSync(process.execPath, [...flags, zip, scratch], { encoding: 'utf8', env: process.env });
  }

  test('parts that only together unpack past the limit are refused', async () => {
    const part = await declaring(600);
    expect(refusalOf(await zipFile({ '1.zip': part, '2.zip': part }))).toContain('limit of 1024 MB');
  });

  test('a part whose list of files would fill the memory is refused', async () => {
    const part = new ZipFile();
    const fileComment = Buffer.alloc(65_000, 'a');
    for (let n = 0; n < 1100; n++)
      part.addBuffer(Buffer.alloc(0), `${n}.md`, { compress: false, fileComment } as object);
    part.end();
    expect(refusalOf(folderOf(scratch, { '1.zip': await buffer(part.outputStream) }))).toContain(
      'limit of 64 MB',
    );
  });

  test('parts that only together hold too many files are refused', async () => {
    const part = new ZipFile();
    part.addBuffer(Buffer.alloc(0), 'a.md');
    part.end({ forceZip64Format: true, comment: '' });
    const many = await buffer(part.outputStream);
    const ENTRY_COUNT_AT = 32;
    many.writeUInt32LE(199_999, many.indexOf('PK\x06\x06') + ENTRY_COUNT_AT);
    expect(refusalOf(await zipFile({ '1.zip': await zipOf({ 'b.md': '' }), '2.zip': many }))).toContain(
      '200,000 files',
    );
  });
});

test("a zip of one folder is read as that folder, unless it is an export's only folder", async () => {
  const paths = async (files: Files) => [
    ...unwrap(await openSource(await zipFile(files), scratch), []).files.keys(),
  ];
  expect(await paths({ '.DS_Store': '', 'help/a.md': '' })).toContain('a.md');
  expect(await paths({ '.techdocs.json': '{}', 'help/a.md': '' })).toContain('help/a.md');
});
