import type { z } from 'zod';
import type { ProblemDetails } from './common';
import { HEADERS } from './headers';
import type { AnyRoute } from './index';
import type { ParamsOf, ResponseOf, Route } from './route';

// Only types come from the declarations, so a client's bundle holds no schema.
type Endpoints = { [R in AnyRoute as `${R['method']} ${R['path']}`]: R };
export type Endpoint = keyof Endpoints;

type Input<R extends Route> = ([keyof ParamsOf<R>] extends [never] ? unknown : { params: ParamsOf<R> }) & {
  query?: R extends { query: infer S } ? z.input<S> : never;
  body?: R extends { body: infer S } ? z.input<S> : R extends { consumes: unknown } ? FormData | Blob : never;
  signal?: AbortSignal;
};
type Arguments<R extends Route> = [keyof ParamsOf<R>] extends [never]
  ? [input?: Input<R>]
  : [input: Input<R>];
export type Answer<E extends Endpoint> = ResponseOf<Endpoints[E]>;
export type InputOf<E extends Endpoint> = Input<Endpoints[E]>;

export class ApiError extends Error {
  constructor(readonly problem: ProblemDetails) {
    super(problem.detail);
  }

  get status(): number {
    return this.problem.status;
  }
}

export interface Client {
  /** The parsed answer; undefined after a 204. */
  call<E extends Endpoint>(endpoint: E, ...input: Arguments<Endpoints[E]>): Promise<Answer<E>>;
  list<E extends Endpoint>(
    endpoint: E,
    ...input: Arguments<Endpoints[E]>
  ): Promise<{ rows: Answer<E>; total: number }>;
  /** The response itself, for streams and files. */
  send<E extends Endpoint>(endpoint: E, ...input: Arguments<Endpoints[E]>): Promise<Response>;
}

interface AnyInput {
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
  signal?: AbortSignal;
}

function addressOf(path: string, { params = {}, query = {} }: AnyInput): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    for (const one of [value].flat()) {
      if (one !== undefined) search.append(name, typeof one === 'string' ? one : JSON.stringify(one));
    }
  }
  const filled = path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
  return search.size > 0 ? `${filled}?${search.toString()}` : filled;
}

async function problemOf(response: Response): Promise<ProblemDetails> {
  if (response.headers.get('Content-Type')?.includes('problem+json')) {
    return (await response.json()) as ProblemDetails;
  }
  const { status, statusText: title } = response;
  return {
    type: 'about:blank',
    title,
    status,
    detail: `The hub answered ${status}.`,
    code: 'http',
    traceId: '',
  };
}

/** `transport` is `fetch`, with whatever credentials the client has added. */
export function createClient(transport: (url: string, init: RequestInit) => Promise<Response>): Client {
  async function send(endpoint: string, input: AnyInput = {}): Promise<Response> {
    const [method, path = ''] = endpoint.split(' ');
    const { body, signal } = input;
    const payload: RequestInit =
      body === undefined || body instanceof FormData || body instanceof Blob
        ? { body }
        : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
    const response = await transport(addressOf(path, input), { method, signal, ...payload });
    if (!response.ok) throw new ApiError(await problemOf(response));
    return response;
  }
  async function call(endpoint: string, input?: AnyInput): Promise<unknown> {
    const response = await send(endpoint, input);
    return response.status === 204 ? undefined : response.json();
  }
  async function list(endpoint: string, input?: AnyInput): Promise<unknown> {
    const response = await send(endpoint, input);
    return { rows: (await response.json()) as unknown, total: Number(response.headers.get(HEADERS.total)) };
  }
  return { call, list, send } as Client;
}
