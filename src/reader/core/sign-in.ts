import { PANEL_PAGES, readerUrl } from '../../contracts/addresses';
import type { Site } from '../../contracts/site';
import { clientWith, hasStatus, hub, resumeSession, setSession, worksHere } from './hub';
import { setup, site } from './opening';
import { BASE, navigate } from './router';

interface StrapiSignIn {
  jwt?: string;
  data?: { token?: string } | null;
  error?: { message?: string };
  detail?: string;
}

async function ask(path: string, body: object): Promise<{ token?: string; cause: string }> {
  const response = await fetch(setup.whereabouts.basePath + path, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  const answer = (await response.json().catch(() => ({}))) as StrapiSignIn;
  const cause = answer.detail ?? answer.error?.message ?? `The hub answered ${response.status}.`;
  return { token: answer.jwt ?? answer.data?.token, cause };
}

/** Through Strapi's own sign-ins, so that an app's rules for them hold. One of its panel users has no account for the API. */
async function tokenFor(email: string, password: string): Promise<string> {
  const { whereabouts } = setup;
  const { token, cause } = await ask(`${whereabouts.appApiPath}/auth/local`, { identifier: email, password });
  if (token !== undefined) return token;
  const isWrong = /invalid identifier/i.test(cause);
  const panel = whereabouts.isGuest
    ? await ask(`${whereabouts.panelPath}/login`, { email, password })
    : undefined;
  if (panel?.token !== undefined) return panel.token;
  throw new Error(isWrong ? 'The e-mail address or the password is wrong.' : cause);
}

/** Which page is home depends on who asks. */
function siteFor(token?: string): Promise<Site> {
  return clientWith(token, { namesTenant: true })
    .call('GET /api/site')
    .catch(() => site.value);
}

export async function signIn(email: string, password: string, next = BASE): Promise<void> {
  // Its answer must not come after this one, and undo it.
  await resumeSession();
  const { jwt: token } = await clientWith(await tokenFor(email, password))
    .call('POST /api/session')
    .catch((error: unknown) => {
      throw hasStatus(error, 401)
        ? new Error('This account is no member of the hub, or is blocked. Ask an administrator.')
        : error;
    });
  const opened = { token, me: await clientWith(token).call('GET /api/me') };
  if (!worksHere(opened.me))
    return location.assign(setup.whereabouts.basePath + readerUrl(opened.me.tenant.slug));
  site.set(await siteFor(token));
  setSession(opened);
  navigate(next, { replace: true });
}

export async function signOut(): Promise<void> {
  await hub.call('DELETE /api/session');
  site.set(await siteFor());
  setSession(null);
  navigate(BASE);
  localStorage.removeItem(PANEL_TOKEN);
}

/** Where Strapi's panel keeps the token of whoever chose "Remember me". It would win over the cookie that the hub sets. */
const PANEL_TOKEN = 'jwtToken';

/** `path` lies below the hub's own pages there. An account that can do more in the panel signs in at its door. */
export async function openPanel(path = ''): Promise<void> {
  try {
    await hub.call('POST /api/session/panel');
    localStorage.removeItem(PANEL_TOKEN);
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
  }
  const { basePath, panelPath } = setup.whereabouts;
  location.assign(basePath + panelPath + PANEL_PAGES + path);
}
