import { DEFAULT_TENANT, PLUGIN_ID, readerUrl } from '../../contracts/addresses';
import { createClient, type Client } from '../../contracts/client';
import { hasStatus, hub, session, type Session } from './hub';
import { BASE, navigate, place, TENANT } from './router';
import { located, whereabouts } from './whereabouts';

function clientWith(token?: string): Client {
  return createClient((url, init) =>
    fetch(
      located(url),
      token === undefined ? init : { ...init, headers: { Authorization: `Bearer ${token}` } },
    ),
  );
}

/** A member acts only in their own tenant, and is a visitor in any other. */
function worksHere({ me }: Session): boolean {
  return me.tenant.slug === TENANT || me.role === 'super-admin';
}

export async function resumeSession(): Promise<void> {
  try {
    const { jwt: token } = await clientWith().call('GET /api/session');
    if (token === null) return;
    const resumed = { token, me: await clientWith(token).call('GET /api/me') };
    if (worksHere(resumed)) session.set(resumed);
    else if (TENANT === DEFAULT_TENANT && place.value.segments.length === 0) {
      location.replace(readerUrl(resumed.me.tenant.slug));
    }
  } catch (error) {
    if (!hasStatus(error, 401, 403)) throw error;
  }
}

interface StrapiSignIn {
  jwt?: string;
  data?: { token?: string } | null;
  error?: { message?: string };
  detail?: string;
}

async function ask(path: string, body: object): Promise<{ token?: string; cause: string }> {
  const response = await fetch(path, {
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
  const { token, cause } = await ask(`${whereabouts.appApiPath}/auth/local`, { identifier: email, password });
  if (token !== undefined) return token;
  const isWrong = /invalid identifier/i.test(cause);
  const panel = whereabouts.isGuest
    ? await ask(`${whereabouts.panelPath}/login`, { email, password })
    : undefined;
  if (panel?.token !== undefined) return panel.token;
  throw new Error(isWrong ? 'The e-mail address or the password is wrong.' : cause);
}

export async function signIn(email: string, password: string, next = BASE): Promise<void> {
  const { jwt: token } = await clientWith(await tokenFor(email, password))
    .call('POST /api/session')
    .catch((error: unknown) => {
      throw hasStatus(error, 401)
        ? new Error('This account is no member of the hub, or is blocked. Ask an administrator.')
        : error;
    });
  const opened = { token, me: await clientWith(token).call('GET /api/me') };
  if (!worksHere(opened)) return location.assign(readerUrl(opened.me.tenant.slug));
  session.set(opened);
  navigate(next, { replace: true });
}

export async function signOut(): Promise<void> {
  await hub.call('DELETE /api/session');
  session.set(null);
  navigate(BASE);
  localStorage.removeItem(PANEL_TOKEN);
}

/** Where Strapi's panel looks for its access token. */
const PANEL_TOKEN = 'jwtToken';

/** `path` lies below the hub's own pages there. An account that can do more in the panel signs in at its door. */
export async function openPanel(path = ''): Promise<void> {
  try {
    localStorage.setItem(PANEL_TOKEN, JSON.stringify((await hub.call('POST /api/session/panel')).token));
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
  }
  location.assign(`${whereabouts.panelPath}/plugins/${PLUGIN_ID}${path}`);
}
