import { createClient, type Client } from '../../contracts/client';
import { can } from '../../contracts/roles';
import { fetchAs } from '../api/client';
import { PATHS } from '../paths';
import { accessToken, adoptToken } from '../strapi';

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

export async function closeSession(): Promise<void> {
  const token = accessToken();
  await clientWith(null).call('DELETE /api/session');
  // That took away Strapi's copy of the token, which it needs once more to revoke its own session.
  if (token) adoptToken(token);
  lastVisited = undefined;
}

/** Strapi forgets the page when a sign-in runs out. */
export function rememberVisit(address: string): void {
  lastVisited = address;
}

export function pageAfterSignIn(search: string): string {
  const asked = new URLSearchParams(search).get('redirectTo') ?? '';
  return /^\/(?![/\\])/.test(asked) ? asked : (lastVisited ?? PATHS.home);
}
