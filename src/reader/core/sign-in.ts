import { DEFAULT_TENANT, PANEL_PATH, readerUrl } from '../../contracts/addresses';
import { createClient, type Client } from '../../contracts/client';
import { hasStatus, hub, session, type Session } from './hub';
import { BASE, navigate, place, TENANT } from './router';

function clientWith(token?: string): Client {
  return createClient((url, init) =>
    fetch(url, token === undefined ? init : { ...init, headers: { Authorization: `Bearer ${token}` } }),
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
  error?: { message?: string };
  detail?: string;
}

async function tokenFor(identifier: string, password: string): Promise<string> {
  const response = await fetch('/api/auth/local', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ identifier, password }),
  });
  const answer = (await response.json().catch(() => ({}))) as StrapiSignIn;
  if (answer.jwt !== undefined) return answer.jwt;
  const cause = answer.detail ?? answer.error?.message ?? `The hub answered ${response.status}.`;
  throw new Error(/invalid identifier/i.test(cause) ? 'The e-mail address or the password is wrong.' : cause);
}

export async function signIn(email: string, password: string, next = BASE): Promise<void> {
  const { jwt: token } = await clientWith(await tokenFor(email, password)).call('POST /api/session');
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

export async function openPanel(path = ''): Promise<void> {
  const { token } = await hub.call('POST /api/session/panel');
  localStorage.setItem(PANEL_TOKEN, JSON.stringify(token));
  location.assign(PANEL_PATH + path);
}
