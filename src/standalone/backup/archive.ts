/** A backup is a tar file: a manifest, and the files whose checksums it lists. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as tar from 'tar';
import { z } from 'zod';
import { errorCode, errorMessage, OperatorError } from '../../platform/operator-error';
import { SECRET_FILE } from '../../platform/secrets';
import { UPLOADS } from '../../platform/files';
import type { KnownFile } from '../../platform/move-file';
import { refuseNewerFormat } from '../../platform/db/format';
import { exitSignal } from '../exit';

export const DUMP_FILE = 'database.jsonl.gz';
export const MANIFEST_FILE = 'manifest.json';

const Format = z.object({ format: z.int() });
const Manifest = Format.extend({
  hubVersion: z.string(),
  createdAt: z.iso.datetime(),
  sha256: z.record(z.string(), z.string()),
});
export type Manifest = z.output<typeof Manifest>;

export function attachmentsOf({ sha256 }: Manifest): KnownFile[] {
  return Object.entries(sha256).flatMap(([name, checksum]) => {
    const [folder, tenantId = '', id] = name.split('/');
    return folder === UPLOADS && id !== undefined ? { tenantId, id, checksum } : [];
  });
}

/** The paths of the files below a folder, as a tar file spells them. */
export async function filesIn(folder: string): Promise<string[]> {
  return (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'));
}

async function checksums(folder: string): Promise<Map<string, string>> {
  const sums = new Map<string, string>();
  for (const name of (await filesIn(folder)).filter((one) => one !== MANIFEST_FILE)) {
    const hash = createHash('sha256');
    await pipeline(createReadStream(path.join(folder, name)), hash, { signal: exitSignal });
    sums.set(name, hash.digest('hex'));
  }
  return sums;
}

async function extractChecked(file: string, folder: string): Promise<Manifest> {
  const filter = (_: string, entry: object): boolean => 'type' in entry && entry.type === 'File';
  await tar.extract({ file, cwd: folder, strict: true, preserveOwner: false, filter });
  const text = await readFile(path.join(folder, MANIFEST_FILE), 'utf8').catch(() => {
    throw new Error('it has no manifest, and may have been cut short');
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
