import { type PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Context } from 'koa';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { sendDownload } from '../../../../platform/http/download';
import { findCollection } from '../../../content/server';
import type { Destination } from './export-folder';
import { exportTo } from './export-collection';

/** Deflating these costs time and saves nothing. */
const PACKED = /\.(?:png|jpe?g|gif|webp|avif|pdf|zip|t?gz|docx|xlsx|pptx|mp[34]|webm|mov|ogg|woff2?)$/i;

async function* zipOf(actor: Actor, collectionId: string): AsyncGenerator<Buffer> {
  // Not the present time, so that a collection that has not changed gives the same bytes.
  const [published] = await db.column<string | null>(
    sql`SELECT max(published_at) FROM items WHERE collection_id = ${collectionId}`,
  );
  const mtime = new Date(published ?? 0);
  const zip = new (await import('yazl')).ZipFile();
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  const over = new AbortController();
  const { signal } = over;
  const destination: Destination = {
    // One file at a time, and only as fast as the zip is read.
    async write(file, content) {
      const bytes = content instanceof Readable ? content : Readable.from([Buffer.from(content)]);
      zip.addReadStream(bytes, file, { mtime, compress: !PACKED.test(file) });
      await finished(bytes, { signal }).finally(() => bytes.on('error', () => undefined).destroy());
    },
  };
  const writing = exportTo(actor, collectionId, () => Promise.resolve(destination), {
    signal,
    onProgress: () => undefined,
  }).then(() => zip.end(), fail);
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    over.abort();
    await writing;
  }
}

/** Sends what `techdocs export` would write, as a zip that an import reads back. */
export async function sendExport(ctx: Context, actor: Actor, idOrSlug: string): Promise<void> {
  const { id, slug } = await findCollection(actor, idOrSlug);
  await sendDownload(ctx, { name: `${slug}.zip`, type: 'application/zip' }, zipOf(actor, id));
}
