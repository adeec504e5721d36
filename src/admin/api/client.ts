import { attemptTokenRefresh } from '@strapi/admin/strapi-admin';
import { ApiError, createClient, type Client } from '../../contracts/client';
import { HEADERS } from '../../contracts/headers';
import { accessToken, forgetToken } from '../strapi';

/** Tells the shell that the hub refused something, so the member's role may have changed. */
export const refusals = new EventTarget();

export class Unreachable extends Error {
  constructor() {
    super('The hub cannot be reached. Check your connection and try again.');
  }
}

export async function fetchAs(token: string | null, url: string, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers);
  if (token) headers.set('Authorization', `Bearer ${token}`);
  try {
    return await fetch(url, { ...init, headers, cache: 'no-store' });
  } catch (error) {
    throw init.signal?.aborted ? error : new Unreachable();
  }
}

async function asMember(url: string, init: RequestInit): Promise<Response> {
  const token = accessToken();
  let response = await fetchAs(token, url, init);
  if (response.status === 401) {
    const renewed = await attemptTokenRefresh(token ?? undefined).catch(() => null);
    if (renewed) response = await fetchAs(renewed, url, init);
    // A late refusal of an old token must not end a newer sign-in.
    if (response.status === 401 && accessToken() === (renewed ?? token)) forgetToken();
  }
  if (response.status === 403) refusals.dispatchEvent(new Event('refused'));
  return response;
}

export const api = createClient(asMember);

/** For a super admin, who can act in any tenant. */
export function apiIn(tenantSlug: string): Client {
  return createClient((url, init) => {
    const headers = new Headers(init.headers);
    headers.set(HEADERS.tenant, tenantSlug);
    return asMember(url, { ...init, headers });
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function hasStatus(error: unknown, status: number): error is ApiError {
  return error instanceof ApiError && error.status === status;
}
