import type { Context } from 'koa';
import { Problem } from '../problem';

/** Aborts when the client leaves before it has its answer. The status is nginx's for that, for the log. */
export function clientLeft(ctx: Context): AbortSignal {
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(new Problem(499, 'client_left', 'The client closed the connection.'));
  if (ctx.req.socket.destroyed) abort();
  ctx.res.once('close', () => {
    if (!ctx.res.writableFinished) abort();
  });
  return controller.signal;
}
