import type { Context } from 'koa';
import { publicUrl } from '../../../../settings';
import { PANEL_PATH } from '../../../../contracts/addresses';

export const SESSION_DAYS = 14;

const COOKIES = {
  reader: { name: 'techdocs_session', path: '/' },
  /** Strapi's own, from which the panel renews its access token. */
  panel: { name: 'strapi_admin_refresh', path: PANEL_PATH },
  /** Strapi's own too, written by the panel's script. */
  panelAccess: { name: 'jwtToken', path: PANEL_PATH },
};

export function sessionCookie(ctx: Context): string | undefined {
  return ctx.cookies.get(COOKIES.reader.name, { signed: false });
}

/** A null value removes the cookie. */
export function setCookie(ctx: Context, which: keyof typeof COOKIES, value: string | null): void {
  const { name, path } = COOKIES[which];
  // Behind a proxy that ends TLS, the hub itself sees plain HTTP.
  ctx.cookies.secure = ctx.secure || publicUrl().startsWith('https:');
  ctx.cookies.set(name, value, {
    path,
    httpOnly: true,
    sameSite: 'lax',
    signed: which === 'panel',
    overwrite: true,
    maxAge: value === null ? undefined : SESSION_DAYS * 86_400_000,
  });
}
