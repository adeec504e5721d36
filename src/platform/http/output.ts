import { STATUS_CODES } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Context } from 'koa';
import { HEADERS } from '../../contracts/headers';
import { environment } from '../environment';
import { log } from '../log';
import type { Page } from '../paging';
import { toProblem } from '../problem';
import { asJson, PartlyEncoded } from './encoded';

/** Smaller answers cost more to compress than to send. */
const COMPRESS_FROM = 64 * 1024;
const compress = promisify(gzip);

export function traceId(ctx: Context): string {
  return ctx.response.get(HEADERS.requestId);
}

/** `address` is one of the hub's own. No browser keeps the way, since another page may take the old address. */
export function sendRedirect(ctx: Context, status: 301 | 302, address: string): void {
  ctx.status = status;
  ctx.set('Cache-Control', 'private, no-cache');
  ctx.redirect(environment().basePath + address);
}

export async function sendJson(ctx: Context, status: number, value: unknown): Promise<void> {
  const text = value instanceof PartlyEncoded ? value.bytes() : asJson(value);
  ctx.status = status;
  ctx.set('Content-Type', 'application/json; charset=utf-8');
  if (text.length >= COMPRESS_FROM && ctx.acceptsEncodings('gzip', 'identity') === 'gzip') {
    ctx.set('Content-Encoding', 'gzip');
    ctx.vary('Accept-Encoding');
    ctx.body = await compress(text, { level: 3 });
  } else {
    ctx.body = text;
  }
}

export function setPagingHeaders(ctx: Context, { total, page, size }: Page<unknown>): void {
  const last = Math.max(1, Math.ceil(total / size));
  const [path] = ctx.originalUrl.split('?');
  const search = new URLSearchParams(ctx.querystring);
  const pages = { first: 1, prev: Math.min(page - 1, last), next: page < last ? page + 1 : 0, last };
  const links = Object.entries(pages)
    .filter(([, number]) => number > 0)
    .map(([relation, number]) => {
      search.set('page', String(number));
      return `<${environment().basePath}${path}?${search.toString()}>; rel="${relation}"`;
    });
  ctx.set({
    [HEADERS.total]: String(total),
    [HEADERS.page]: String(page),
    [HEADERS.pageSize]: String(size),
    [HEADERS.totalPages]: String(Math.ceil(total / size)),
    Link: links.join(', '),
  });
}

export function sendProblem(ctx: Context, error: unknown): void {
  const { status, code, message, extras } = toProblem(error);
  if (status >= 500) log.error({ err: error, traceId: traceId(ctx) }, 'A request failed');
  if (ctx.headerSent) return void ctx.res.destroy();
  for (const name of ['ETag', 'Content-Disposition', 'Content-Encoding']) ctx.remove(name);
  ctx.status = status;
  ctx.set({ 'Content-Type': 'application/problem+json', ...extras.headers });
  ctx.body = JSON.stringify({
    type: `urn:techdocs:problem:${code}`,
    title: STATUS_CODES[status],
    status,
    detail: message,
    code,
    traceId: traceId(ctx),
    ...extras.fields,
  });
  // What is left of a refused upload is read and dropped, or the caller would never see the answer.
  ctx.req.unpipe().resume();
}
