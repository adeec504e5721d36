import type { Me } from '../../contracts/access';
import { ApiError, createClient, type Client } from '../../contracts/client';
import { HEADERS } from '../../contracts/headers';
import type { Capability } from '../../contracts/roles';
import { located, setup } from './opening';
import { TENANT } from './router';
import { Store, useStore } from './store';
import { toast } from './toast';

/** Who is signed in. */
export const session = new Store<Me | null>(null);
/** Kept in memory only; the HttpOnly cookie fetches it again after a reload. */
let token: string | null = null;
let resuming: Promise<void> | undefined;

export function setSession(opened: { token: string; me: Me } | null): void {
  token = opened?.token ?? null;
  resuming = Promise.resolve();
  if (opened?.me.id !== session.value?.id) session.set(opened?.me ?? null);
}

function fetchAs(
  bearer: string | null,
  url: string,
  init: RequestInit,
  namesTenant: boolean,
): Promise<Response> {
  const headers = new Headers(init.headers);
  if (bearer) headers.set('Authorization', `Bearer ${bearer}`);
  if (namesTenant) headers.set(HEADERS.tenant, encodeURIComponent(TENANT));
  return fetch(located(url), { ...init, headers });
}

/** For the steps of signing in and out. A super admin's account is asked for in their own tenant. */
export function clientWith(bearer: string | null = null, { namesTenant = false } = {}): Client {
  return createClient((url, init) => fetchAs(bearer, url, init, namesTenant));
}

/** A member acts only in their own tenant, and is a visitor in any other. */
export function worksHere(me: Me): boolean {
  return me.tenant.slug === TENANT || me.role === 'super-admin';
}

async function fetchSession(): Promise<Parameters<typeof setSession>[0]> {
  try {
    const { jwt } = await clientWith().call('GET /api/session');
    if (jwt === null) return null;
    const me = await clientWith(jwt).call('GET /api/me');
    return worksHere(me) ? { token: jwt, me } : null;
  } catch (error) {
    if (hasStatus(error, 401, 403)) return null;
    throw error;
  }
}

/** The first HTML names the member, but holds no token, and may be an old one from the browser's history. */
export function resumeSession(): Promise<void> {
  return (resuming ??= fetchSession().then(setSession, (error: unknown) => {
    resuming = undefined;
    throw error;
  }));
}

async function transport(url: string, init: RequestInit): Promise<Response> {
  await resumeSession();
  const sent = token;
  const response = await fetchAs(sent, url, init, true);
  if (response.status === 401 && sent && token === sent) {
    setSession(null);
    toast('Your sign-in has ended. Sign in again to go on.');
  }
  return response;
}

export const hub = createClient(transport);

export function useMe(): Me | undefined {
  return useStore(session) ?? undefined;
}

export function may(capability: Capability): boolean {
  return session.value?.capabilities.includes(capability) ?? false;
}

/** As `may`, but a tenant can open the chat to those who are not signed in. */
export function mayOpen(capability: Capability): boolean {
  return may(capability) || (capability === 'Chat.Use' && setup.publicChat);
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

export function explain(error: unknown): string {
  if (error instanceof TypeError) return 'The hub cannot be reached. Check your connection and try again.';
  return error instanceof Error ? error.message : String(error);
}
