import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Context } from 'koa';

/** A text as it is kept and mostly sent. */
export interface Packed {
  gzipped: Buffer;
  etag: string;
}

export async function pack(text: string): Promise<Packed> {
  const etag = `W/"${createHash('sha1').update(text).digest('base64url')}"`;
  // A copy, since zlib answers with a view of a larger buffer.
  return { etag, gzipped: Buffer.from(await promisify(gzip)(text, { level: 4 })) };
}

/** Set the status first. */
export async function sendPacked(ctx: Context, type: string, { gzipped, etag }: Packed): Promise<void> {
  ctx.vary('Accept-Encoding');
  ctx.set({ ETag: etag, 'Content-Type': `${type}; charset=utf-8` });
  if (ctx.fresh) return void (ctx.status = 304);
  const takesGzip = ctx.acceptsEncodings('gzip', 'identity') === 'gzip';
  ctx.body = takesGzip ? gzipped : await promisify(gunzip)(gzipped);
  if (takesGzip) ctx.set('Content-Encoding', 'gzip');
}
