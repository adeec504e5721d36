import contentDisposition from 'content-disposition';
import type { Context } from 'koa';
import parseRange from 'range-parser';
import { HEADERS } from '../../../../contracts/headers';
import { can, type Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { files } from '../../../../platform/files';
import { notFound, Problem } from '../../../../platform/problem';
import { visiting } from '../../../access/server';
import { findAttachment, type AttachmentRow } from './attachment';

const SHOWN_INLINE = /^(?:image|audio|video)\/|^application\/pdf$/;
/** An SVG opened by itself gets no script and no origin. Chromium shows no PDF in a sandbox. */
const SANDBOX =
  "default-src 'none'; img-src data:; media-src 'self'; style-src 'unsafe-inline'; font-src data:; sandbox";

/** An `<img>` can name no tenant, so the attachment's own stands in, with a stranger's rights. */
async function inItsTenant(ctx: Context, actor: Actor, id: string): Promise<Actor> {
  const isBrowser = ctx.get('Authorization') === '' && ctx.get(HEADERS.apiKey) === '';
  if (ctx.get(HEADERS.tenant) !== '' || !(isBrowser || can(actor, 'System.Admin'))) return actor;
  const [tenantId] = await db.column<string>(
    sql`SELECT tenant_id FROM attachments WHERE document_id = ${id}`,
  );
  if (tenantId === undefined) throw notFound('attachment');
  return visiting(actor, { id: tenantId });
}

function wantedRange(ctx: Context, { size }: AttachmentRow, etag: string): parseRange.Range | undefined {
  if (!['', etag].includes(ctx.get('If-Range'))) return undefined;
  const ranges = parseRange(size, ctx.get('Range'), { combine: true });
  if (ranges === -1) {
    throw new Problem(416, 'range_not_satisfiable', `The file has ${size} bytes.`, {
      headers: { 'Content-Range': `bytes */${size}` },
    });
  }
  return ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
}

/** A browser may keep the file, but asks each time whether it may still show it. */
export async function sendAttachment(ctx: Context, actor: Actor, id: string): Promise<void> {
  const attachment = await findAttachment(await inItsTenant(ctx, actor, id), id);
  const { name, mediaType, size, checksum } = attachment;
  const etag = `"${checksum}"`;
  ctx.set({ ETag: etag, 'Accept-Ranges': 'bytes' });
  if (mediaType !== 'application/pdf') ctx.set('Content-Security-Policy', SANDBOX);
  if (ctx.get('If-None-Match').includes(etag)) return void (ctx.status = 304);
  const range = wantedRange(ctx, attachment, etag);
  // Koa would leave the client waiting for the rest.
  ctx.body = (await files.read(attachment, range)).once('error', () => ctx.res.destroy());
  ctx.status = range ? 206 : 200;
  ctx.set({
    'Content-Type': mediaType,
    'Content-Length': String(range ? range.end - range.start + 1 : size),
    'Content-Disposition': contentDisposition(name, {
      type: SHOWN_INLINE.test(mediaType) ? 'inline' : 'attachment',
    }),
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  });
}
