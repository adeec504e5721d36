import type { Context } from 'koa';
import { LIMITS } from '../../../../contracts/limits';
import { host } from '../../../../platform/strapi';
import { hosting, publicUrl } from '../../../../settings';

type Which = 'reader' | 'panel' | 'panelAccess';

interface PanelCookies {
  name?: string;
  path?: string;
  domain?: string;
}

function cookieOf(which: Which): { name: string; path: string; domain?: string } {
  if (which === 'reader') return { name: 'techdocs_session', path: hosting.basePath || '/' };
  const {
    name = 'jwtToken',
    path = hosting.panelPath,
    domain,
  } = host().config.get<PanelCookies>('admin.auth.cookie', {});
  // Strapi's own two: the panel renews its access token from the first, and its script reads the second.
  return { name: which === 'panel' ? 'strapi_admin_refresh' : name, path, domain };
}

export function readCookie(ctx: Context, which: Which): string | undefined {
  return ctx.cookies.get(cookieOf(which).name, { signed: false });
}

/** A null value removes the cookie. */
export function setCookie(ctx: Context, which: Which, value: string | null): void {
  const { name, ...place } = cookieOf(which);
  // Behind a proxy that ends TLS, the hub itself sees plain HTTP.
  ctx.cookies.secure = ctx.secure || publicUrl().startsWith('https:');
  ctx.cookies.set(name, value, {
    ...place,
    httpOnly: which !== 'panelAccess',
    sameSite: 'lax',
    signed: which === 'panel',
    overwrite: true,
    maxAge: value === null || which === 'panelAccess' ? undefined : LIMITS.signInDays * 86_400_000,
  });
  // One from before the hub moved under its sub-path would keep the member signed in.
  if (which === 'reader' && value === null && place.path !== '/')
    ctx.cookies.set(name, null, { signed: false });
}
