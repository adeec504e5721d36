import type { Context, Next } from 'koa';
import { READER_PATH } from '../../../contracts/addresses';
import { ASSET_PATH, DIAGRAM_PAGE } from '../../../contracts/reader';
import { sendProblem } from '../../../platform/http/output';
import { requestState } from '../../../platform/http/state';
import { hosting } from '../../../settings';
import { sendAsset } from './assets';
import { sendDiagramPage, sendPage } from './pages';

interface Part {
  /** What the request is counted under. */
  route: string;
  send: (ctx: Context) => Promise<void> | void;
}

function partAt(path: string): Part | undefined {
  if (path === '/' && !hosting.isGuest) return { route: '/', send: (ctx) => ctx.redirect(READER_PATH) };
  if (path === DIAGRAM_PAGE) return { route: DIAGRAM_PAGE, send: sendDiagramPage };
  if (path.startsWith(ASSET_PATH)) return { route: `${ASSET_PATH}:name`, send: sendAsset };
  return `${path}/`.startsWith(`${READER_PATH}/`) ? { route: READER_PATH, send: sendPage } : undefined;
}

/** The reader's addresses are open-ended and no part of the API, so a middleware answers them. */
export async function serveReader(ctx: Context, next: Next): Promise<void> {
  const part = ctx.method === 'GET' || ctx.method === 'HEAD' ? partAt(ctx.path) : undefined;
  if (!part) return void (await next());
  requestState(ctx).route = part.route;
  ctx.set('X-Content-Type-Options', 'nosniff');
  try {
    await part.send(ctx);
  } catch (error) {
    sendProblem(ctx, error);
  }
}
