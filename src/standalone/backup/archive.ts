/** A backup is a tar file: a manifest, and the files whose checksums it lists. */
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as tar from 'tar';
import { z } from 'zod';
import { errorCode, errorMessage, OperatorError } from '../../platform/operator-error';
import { SECRET_FILE } from '../../platform/secrets';
import { hubVersion } from '../../platform/version';
import { refuseNewerFormat } from '../../platform/db/format';
import { exitSignal } from '../exit';

export const DUMP_FILE = 'database.jsonl.gz';
export const UPLOADS = 'uploads';
const MANIFEST_FILE = 'manifest.json';

const Format = z.object({ format: z.int() });
const Manifest = Format.extend({
  hubVersion: z.string(),
  createdAt: z.iso.datetime(),
  sha256: z.record(z.string(), z.string()),
});
export type Manifest = z.output<typeof Manifest>;

export function countAttachments({ sha256 }: Manifest): number {
  return Object.keys(sha256).filter((name) => name.startsWith(`${UPLOADS}/`)).length;
}

async function checksums(folder: string): Promise<Map<string, string>> {
  const sums = new Map<string, string>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    const name = path.relative(folder, file).replaceAll(path.sep, '/');
    if (!entry.isFile() || name === MANIFEST_FILE) continue;
    const hash = createHash('sha256');
    await pipeline(createReadStream(file), hash, { signal: exitSignal });
    sums.set(name, hash.digest('hex'));
  }
  return sums;
}

/** `file` appears only once it is whole and on disk. */
export async function pack(
  folder: string,
  file: string,
  about: Pick<Manifest, 'format' | 'createdAt'>,
): Promise<Manifest> {
  const sums = await checksums(folder);
  const manifest = { ...about, hubVersion: hubVersion(), sha256: Object.fromEntries(sums) };
  await writeFile(path.join(folder, MANIFEST_FILE), JSON.stringify(manifest, null, 2));
  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(
      tar.create({ cwd: folder, portable: true, strict: true }, [MANIFEST_FILE, ...sums.keys()]),
      createWriteStream(partial, { mode: 0o600, flush: true }),
      { signal: exitSignal },
    );
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
  return manifest;
}

async function extractChecked(file: string, folder: string): Promise<Manifest> {
  const filter = (_: string, entry: object): boolean => 'type' in entry && entry.type === 'File';
  await tar.extract({ file, cwd: folder, strict: true, preserveOwner: false, filter });
  const text = await readFile(path.join(folder, MANIFEST_FILE), 'utf8').catch(() => {
    throw new Error('it has no manifest');
  });
  const stated: unknown = JSON.parse(text);
  refuseNewerFormat(Format.safeParse(stated).data?.format ?? 0, `The backup ${file}`);
  const manifest = Manifest.safeParse(stated).data;
  if (!manifest) throw new Error('its manifest cannot be read');
  const sums = await checksums(folder);
  for (const name of new Set([DUMP_FILE, SECRET_FILE, ...Object.keys(manifest.sha256), ...sums.keys()])) {
    if (!sums.has(name)) throw new Error(`${name} is missing`);
    if (sums.get(name) !== manifest.sha256[name]) throw new Error(`${name} does not match its checksum`);
  }
  return manifest;
}

/** Unpacks a backup into an empty folder, and checks every byte of it. */
export async function unpack(file: string, folder: string): Promise<Manifest> {
  try {
    return await extractChecked(file, folder);
  } catch (error) {
    if (error instanceof OperatorError || /^E[A-Z]+$/.test(errorCode(error) ?? '')) throw error;
    throw new OperatorError(
      `${file} is damaged, or is not a backup: ${errorMessage(error)}. Nothing was changed.`,
    );
  }
}
