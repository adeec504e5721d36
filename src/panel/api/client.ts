import { prefixed } from '../../contracts/addresses';
import { ApiError, createClient, type Client } from '../../contracts/client';
import { HEADERS } from '../../contracts/headers';
import { signIn } from './sign-in';
import { basePath, whereabouts } from './whereabouts';

/** Tells the shell that the member's role may have changed (`refused`), or that the sign-in is over (`ended`). */
export const refusals = new EventTarget();

export class Unreachable extends Error {
  constructor() {
    super('The hub cannot be reached. Check your connection and try again.');
  }
}

async function fetchAs(token: string | null, path: string, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers);
  if (token) headers.set('Authorization', `Bearer ${token}`);
  try {
    const { apiPrefix } = await whereabouts();
    return await fetch(basePath() + prefixed(path, apiPrefix), { ...init, headers, cache: 'no-store' });
  } catch (error) {
    throw init.signal?.aborted ? error : new Unreachable();
  }
}

async function asMember(path: string, init: RequestInit): Promise<Response> {
  const { token } = signIn;
  let response = await fetchAs(token, path, init);
  if (response.status === 401) {
    if (!(await signIn.renew())) refusals.dispatchEvent(new Event('ended'));
    else if (signIn.token !== token) response = await fetchAs(signIn.token, path, init);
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
