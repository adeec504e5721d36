import type { z } from 'zod';
import type { Capability } from './roles';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** One declaration gives the Strapi route, its validation, its OpenAPI entry and the clients' types. */
export interface Route {
  method: Method;
  /** The whole path, with `:name` for a parameter. `/api/…` also answers under `/api/v1/…`. */
  path: string;
  capability: Capability;
  /** A tenant's setting that opens the route to those who are not signed in. */
  openedBy?: 'publicChat';
  summary: string;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The JSON answer. A route with neither this nor `produces` answers 204. */
  response?: z.ZodType;
  /** The status on success, when it is not 200 or 204. */
  status?: 201 | 202 | 207;
  /** The answer is one page of a list, with the paging headers. */
  paged?: true;
  /** The body is not JSON; the handler reads it from the request's stream. */
  consumes?: readonly string[];
  /** Media types, other than JSON, that the handler writes itself. */
  produces?: readonly string[];
  /** Further statuses, with their meanings, that a protocol of its own makes the handler write. */
  alsoAnswers?: Readonly<Record<number, string>>;
  /** A browser fetches this by itself, so the session cookie counts as credentials. GET only. */
  cookie?: true;
  /** It speaks for the whole host, so as a guest the hub leaves its path to the app. */
  wholeHost?: true;
  /** A POST that changes nothing, which a read-only key may call. */
  safe?: true;
}

export function route<const R extends Route>(declaration: R): R {
  return declaration;
}

type ParamNames<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamNames<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export type ParamsOf<R extends Route> = Record<ParamNames<R['path']>, string>;
export type QueryOf<R extends Route> = R extends { query: infer S } ? z.output<S> : undefined;
export type BodyOf<R extends Route> = R extends { body: infer S } ? z.output<S> : undefined;
export type ResponseOf<R extends Route> = R extends { response: infer S } ? z.output<S> : void;
