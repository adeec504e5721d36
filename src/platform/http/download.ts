import { once } from 'node:events';
import contentDisposition from 'content-disposition';
import type { Context } from 'koa';
import { clientLeft } from './connection';

/**
 * Sends a file while it is made, no faster than the client takes it. A failure before the first byte is an ordinary
 * problem; a later one breaks the connection, so that half a file is never taken for the whole.
 */
export async function sendDownload(
  ctx: Context,
  { name, type }: { name: string; type: string },
  chunks: AsyncIterable<Buffer>,
): Promise<void> {
  const left = clientLeft(ctx);
  function begin(): void {
    ctx.status = 200;
    ctx.set({
      'Content-Type': type,
      'Content-Disposition': contentDisposition(name),
      'Cache-Control': 'no-store',
      'X-Accel-Buffering': 'no',
    });
    ctx.respond = false;
  }
  try {
    for await (const chunk of ctx.method === 'HEAD' ? [] : chunks) {
      if (!ctx.headerSent) begin();
      left.throwIfAborted();
      if (!ctx.res.write(chunk)) await once(ctx.res, 'drain', { signal: left });
    }
  } catch (error) {
    throw left.aborted ? left.reason : error;
  }
  if (!ctx.headerSent) begin();
  ctx.res.end();
}
