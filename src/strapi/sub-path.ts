import type { Middleware } from 'koa';
import { parseAttachmentUrl, WHEREABOUTS_PATH } from '../contracts/addresses';
import { hosting } from '../settings';
import type { HubPaths } from './paths';

/**
 * Takes the sub-path off a request, before anything else reads it. One without it is served too: a health check comes
 * straight to the port, and a Strapi app's proxy takes the path off itself. As a guest, it leaves the app's requests alone.
 */
export function dropSubPath(paths: HubPaths): Middleware {
  const { basePath, isGuest } = hosting;
  const isOurs = (path: string): boolean =>
    paths.isOurs(paths.canonical(path)) || path === WHEREABOUTS_PATH || parseAttachmentUrl(path) !== null;
  return (ctx, next) => {
    const path = ctx.path.slice(basePath.length) || '/';
    if (`${ctx.path}/`.startsWith(`${basePath}/`) && (!isGuest || isOurs(path))) {
      ctx.path = path;
      ctx.originalUrl = ctx.url;
    }
    return next();
  };
}
