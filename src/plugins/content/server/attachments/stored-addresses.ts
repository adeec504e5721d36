import type { Middleware } from 'koa';
import { attachmentUrl, parseAttachmentUrl } from '../../../../contracts/addresses';
import { db, sql } from '../../../../platform/db';
import { hosting, pathOf } from '../../../../settings';

/**
 * Pages name their attachments without the app's `apiPrefix`, so that it can change. Such an address is the hub's
 * when it holds an attachment's id, and otherwise the app's.
 */
export const storedAddresses: Middleware = async (ctx, next) => {
  const id =
    hosting.apiPrefix !== '' && ['GET', 'HEAD'].includes(ctx.method) ? parseAttachmentUrl(ctx.path) : null;
  if (id && (await db.one(sql`SELECT FROM attachments WHERE document_id = ${id}`)))
    ctx.path = pathOf({ path: attachmentUrl(id) });
  await next();
};
