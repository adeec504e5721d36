import type { Context, Middleware } from 'koa';
import { PANEL_PAGES } from '../../../../contracts/addresses';
import { can } from '../../../../contracts/roles';
import { Problem } from '../../../../platform/problem';
import { hosting } from '../../../../settings';
import { identify } from '../guard';
import { readCookie, setCookie } from './cookies';
import { openPanelSession } from './session';
import { stockPath } from './stock-path';

function opensPanel(ctx: Context, path: string): boolean {
  const pages = hosting.isGuest ? hosting.panelPath + PANEL_PAGES : hosting.panelPath;
  return (
    ctx.method === 'GET' && `${path}/`.startsWith(`${pages}/`) && ctx.get('Accept').includes('text/html')
  );
}

async function carryOver(ctx: Context): Promise<void> {
  try {
    const actor = await identify(ctx, { cookie: true });
    if (can(actor, 'Content.Create')) await openPanelSession(ctx, actor);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
}

/** One sign-in serves the reader and the panel, and one sign-out ends both. */
export const panelDoor: Middleware = async (ctx, next) => {
  const path = stockPath(ctx);
  if (readCookie(ctx, 'reader') !== undefined) {
    if (ctx.method === 'POST' && path === `${hosting.panelPath}/logout`) setCookie(ctx, 'reader', null);
    else if (opensPanel(ctx, path) && readCookie(ctx, 'panel') === undefined) await carryOver(ctx);
  }
  await next();
};
