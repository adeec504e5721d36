import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Middleware } from 'koa';
import { hosting } from '../settings';

/** The panel is built once, for any sub-path, and reads its own from its document. See src/admin/vite.config.ts. */
export const panelDocument: Middleware = async (ctx, next) => {
  await next();
  const { basePath, panelPath } = hosting;
  const isPanel = `${ctx.path.toLowerCase()}/`.startsWith(`${panelPath}/`);
  if (!isPanel || ctx.type !== 'text/html' || !(ctx.body instanceof Readable)) return;
  const html = await text(ctx.body);
  ctx.body = html.replace(/ (?:src|href|data-panel|data-hub)="(?=\/)/g, (start) => start + basePath);
};
