import type { Middleware } from 'koa';
import { PANEL_PAGES, PANEL_PATH } from '../contracts/addresses';
import { sendRedirect } from '../platform/http/output';

const OLD_PAGE = new RegExp(
  `^${PANEL_PATH}/plugins(/(?:access|audit|content|models|moderation|operations|transfer|trash)(?:/.*)?)$`,
);

/** For bookmarks and links to `/admin/plugins/content/pages/ID` and its like. */
export const oldPanelAddresses: Middleware = async (ctx, next) => {
  const page = ctx.method === 'GET' || ctx.method === 'HEAD' ? OLD_PAGE.exec(ctx.path)?.[1] : undefined;
  if (page === undefined) return void (await next());
  sendRedirect(ctx, 301, PANEL_PATH + PANEL_PAGES + page + ctx.search);
};
