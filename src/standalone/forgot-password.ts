import type { Middleware } from 'koa';
import { FORGOT_PASSWORD_PAGE, PANEL_PATH, READER_PATH } from '../contracts/addresses';
import { sendRedirect } from '../platform/http/output';

/** Strapi's own page says that a mail was sent even where none can be. The reader's knows. */
export const forgotPassword: Middleware = async (ctx, next) => {
  if (ctx.method !== 'GET' || ctx.path !== PANEL_PATH + FORGOT_PASSWORD_PAGE) return void (await next());
  sendRedirect(ctx, 302, `${READER_PATH}/password`);
};
