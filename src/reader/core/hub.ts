import type { Me } from '../../contracts/access';
import { ApiError, createClient } from '../../contracts/client';
import { HEADERS } from '../../contracts/headers';
import { PUBLIC_CHAT_META } from '../../contracts/reader';
import type { Capability } from '../../contracts/roles';
import { TENANT } from './router';
import { Store, useStore } from './store';
import { toast } from './toast';
import { located } from './whereabouts';

export interface Session {
  /** Kept in memory only; the HttpOnly cookie fetches it again after a reload. */
  token: string;
  me: Me;
}

export const session = new Store<Session | null>(null);

async function transport(url: string, init: RequestInit): Promise<Response> {
  const current = session.value;
  const headers = new Headers(init.headers);
  if (current) headers.set('Authorization', `Bearer ${current.token}`);
  if (!current || current.me.role === 'super-admin') headers.set(HEADERS.tenant, encodeURIComponent(TENANT));
  const response = await fetch(located(url), { ...init, headers });
  if (response.status === 401 && current && session.value === current) {
    session.set(null);
    toast('Your sign-in has ended. Sign in again to go on.');
  }
  return response;
}

export const hub = createClient(transport);

export function useMe(): Me | undefined {
  return useStore(session)?.me;
}

export function may(capability: Capability): boolean {
  return session.value?.me.capabilities.includes(capability) ?? false;
}

/** As `may`, but a tenant can open the chat to those who are not signed in. */
export function mayOpen(capability: Capability): boolean {
  return (
    may(capability) ||
    (capability === 'Chat.Use' && document.querySelector(`meta[name="${PUBLIC_CHAT_META}"]`) !== null)
  );
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

export function explain(error: unknown): string {
  if (error instanceof TypeError) return 'The hub cannot be reached. Check your connection and try again.';
  return error instanceof Error ? error.message : String(error);
}
