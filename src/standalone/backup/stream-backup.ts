import { createReadStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { files, incomingFolder, storedName, UPLOADS } from '../../platform/files';
import { errorCode, OperatorError } from '../../platform/operator-error';
import { hubVersion } from '../../platform/version';
import { withClient } from '../database/client';
import { filesIn, type Manifest, MANIFEST_FILE } from './archive';
import { type Snapshot, takeSnapshot, type Taking } from './snapshot';
import { TarWriter } from './tar-writer';

/** A proxy gives up on an answer that is silent for a minute, and a dump can take longer. */
const SIGN_OF_LIFE_MS = 10_000;
const READ_BYTES = 2 ** 20;

export interface Written {
  manifest: Manifest;
  /** Attachments whose file is lost. */
  lost: number;
}

async function refuseErased(ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const { rowCount } = await withClient((client) =>
    client.query('SELECT FROM attachments WHERE document_id = ANY($1)', [ids]),
  );
  if (rowCount !== ids.length)
    throw new OperatorError('Something was erased while the backup ran, and would be in it. Back up again.');
}

/** Gives the number of lost files. Those in a bucket go straight into the archive, and need no room on the disk. */
async function* entries(tar: TarWriter, { contents, attachments }: Snapshot): AsyncGenerator<Buffer, number> {
  const named = new Set(attachments.map(storedName));
  for (const name of await filesIn(contents)) {
    // A file that no row names may be one that was erased.
    if (name.startsWith(`${UPLOADS}/`) && !named.has(name)) continue;
    const file = path.join(contents, name);
    const { size } = await stat(file);
    yield* tar.file(name, size, createReadStream(file, { highWaterMark: Math.min(READ_BYTES, size + 1) }));
  }
  const absent: string[] = [];
  for (const attachment of attachments.filter((one) => !(storedName(one) in tar.sha256))) {
    const bytes = await files.read(attachment).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error;
    });
    if (bytes) yield* tar.file(storedName(attachment), attachment.size, bytes);
    else absent.push(attachment.id);
  }
  await refuseErased(absent);
  return absent.length;
}

/** The bytes of a backup. The manifest comes last, so that one that is cut short can never pass for whole. */
export async function* streamBackup(taking: Taking): AsyncGenerator<Buffer, Written> {
  const workspace = await mkdtemp(path.join(incomingFolder(), 'backup-'));
  const createdAt = new Date().toISOString();
  const tar = new TarWriter();
  const over = new AbortController();
  const coming = takeSnapshot(workspace, {
    ...taking,
    signal: AbortSignal.any([taking.signal, over.signal]),
  });
  try {
    let snapshot: Snapshot | null;
    while (!(snapshot = await Promise.race([coming, sleep(SIGN_OF_LIFE_MS, null, { ref: false })])))
      yield tar.folder(UPLOADS);
    await rm(path.join(workspace, 'copy'), { recursive: true, force: true });
    const lost = yield* entries(tar, snapshot);
    const manifest = {
      format: snapshot.format,
      createdAt,
      hubVersion: hubVersion(),
      sha256: { ...tar.sha256 },
    };
    const text = Buffer.from(JSON.stringify(manifest, null, 2));
    yield* tar.file(MANIFEST_FILE, text.length, [text]);
    yield tar.end();
    return { manifest, lost };
  } finally {
    over.abort();
    await coming.catch(() => undefined);
    await rm(workspace, { recursive: true, force: true });
  }
}
