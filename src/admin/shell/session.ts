import { PANEL_PATH } from '../../contracts/addresses';
import { createClient, type Client } from '../../contracts/client';
import { can } from '../../contracts/roles';
import { api, fetchAs } from '../api/client';
import { PATHS } from '../paths';
import { accessToken, adoptToken, forgetToken } from '../strapi';

const RESUME_PAUSE_MS = 5000;
let resumedAt = -Infinity;
let lastVisited: string | undefined;

function clientWith(token: string | null): Client {
  return createClient((url, init) => fetchAs(token, url, init));
}

/** A panel token for whoever is signed in to the reader in this browser, if their role has a panel. */
export async function tokenFromReader(): Promise<string | null> {
  // A token that is refused as soon as it is made must lead to the form, not round in a circle.
  if (performance.now() - resumedAt < RESUME_PAUSE_MS) return null;
  const { jwt } = await clientWith(null).call('GET /api/session');
  if (!jwt) return null;
  const reader = clientWith(jwt);
  if (!can(await reader.call('GET /api/me'), 'Content.Create')) return null;
  resumedAt = performance.now();
  return (await reader.call('POST /api/session/panel')).token;
}

interface StrapiAnswer {
  jwt?: string;
  error?: { message?: string };
}

/** By the API's route, since the panel's own has other rules for a password. A change ends every sign-in, so this one is renewed. */
export async function changePassword(currentPassword: string, password: string): Promise<void> {
  const response = await fetchAs((await api.call('POST /api/session')).jwt, '/api/auth/change-password', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ currentPassword, password, passwordConfirmation: password }),
  });
  const { jwt, error } = (await response.json()) as StrapiAnswer;
  if (!jwt) throw new Error(error?.message ?? `The hub answered ${response.status}.`);
  await clientWith(jwt).call('POST /api/session');
  adoptToken((await clientWith(jwt).call('POST /api/session/panel')).token);
}

/** Ends the reader's session too. Loading the form afresh leaves nothing of the member in memory. */
export async function signOut(): Promise<void> {
  await fetchAs(accessToken(), `${PANEL_PATH}/logout`, { method: 'POST' });
  await clientWith(null).call('DELETE /api/session');
  forgetToken();
  window.location.assign(PANEL_PATH + PATHS.signIn);
}

/** Strapi forgets the page when a sign-in runs out. */
export function rememberVisit(address: string): void {
  lastVisited = address;
}

export function pageAfterSignIn(search: string): string {
  const asked = new URLSearchParams(search).get('redirectTo') ?? '';
  return /^\/(?![/\\])/.test(asked) ? asked : (lastVisited ?? PATHS.home);
}
