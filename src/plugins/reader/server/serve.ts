import type { Context, Next } from 'koa';
import { READER_PATH, readerUrl, tenantOfUrl } from '../../../contracts/addresses';
import {
  ASSET_PATH,
  DIAGRAM_PAGE,
  FEED_FILE,
  PICTURES_FOLDER,
  SITEMAP_FILE,
} from '../../../contracts/reader';
import { FeedQuery, SitemapQuery } from '../../../contracts/site';
import { readQuery } from '../../../platform/http/input';
import { sendProblem, sendRedirect } from '../../../platform/http/output';
import { requestState } from '../../../platform/http/state';
import { validate } from '../../../platform/problem';
import { hosting } from '../../../settings';
import { anonymousActor, visiting } from '../../access/server';
import { sendAsset } from './assets';
import { builtPage } from './built-files';
import { sendFeed, sendSitemap } from './crawlers/send';
import { sendPicture } from './look/pictures';
import { sendPage } from './pages/send-page';
import { DIAGRAM_POLICY } from './policy';

interface Part {
  /** What the request is counted under. */
  route: string;
  send: (ctx: Context) => Promise<void> | void;
}

async function sendDiagramPage(ctx: Context): Promise<void> {
  ctx.type = 'html';
  ctx.body = await builtPage('diagram.html');
  ctx.set({ 'Content-Security-Policy': DIAGRAM_POLICY, 'Cache-Control': 'no-cache' });
}

/** Each tenant has these in its own reader, where a link needs no header to name it. */
function fileAt(path: string): Part | undefined {
  const slug = tenantOfUrl(path);
  const name = path.slice(readerUrl(slug).length + 1);
  const route = `${READER_PATH}/${name}`;
  if (name === SITEMAP_FILE)
    return { route, send: (ctx) => sendSitemap(ctx, slug, validate(SitemapQuery, readQuery(ctx), 'query')) };
  if (name === FEED_FILE)
    return { route, send: (ctx) => sendFeed(ctx, slug, validate(FeedQuery, readQuery(ctx), 'query')) };
  if (!name.startsWith(`${PICTURES_FOLDER}/`)) return undefined;
  return {
    route: `${READER_PATH}/${PICTURES_FOLDER}/:name`,
    send: async (ctx) =>
      sendPicture(ctx, await visiting(anonymousActor(), { slug }), name.slice(PICTURES_FOLDER.length + 1)),
  };
}

function partAt(path: string): Part | undefined {
  if (path === '/' && !hosting.isGuest)
    return { route: '/', send: (ctx) => sendRedirect(ctx, 302, READER_PATH) };
  if (!`${path}/`.startsWith(`${READER_PATH}/`)) return undefined;
  if (path === DIAGRAM_PAGE) return { route: DIAGRAM_PAGE, send: sendDiagramPage };
  if (path.startsWith(ASSET_PATH)) return { route: `${ASSET_PATH}:name`, send: sendAsset };
  return fileAt(path) ?? { route: READER_PATH, send: sendPage };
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
