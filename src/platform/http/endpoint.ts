import type { Context } from 'koa';
import type { Actor } from '../../contracts/roles';
import type { BodyOf, ParamsOf, QueryOf, ResponseOf, Route } from '../../contracts/route';
import type { Page } from '../paging';
import type { PartlyEncoded } from './encoded';

export interface Call<R extends Route> {
  actor: Actor;
  params: ParamsOf<R>;
  query: QueryOf<R>;
  body: BodyOf<R>;
  ctx: Context;
}

/** Returning nothing answers 204, unless the handler has written the response itself. */
type Result<R extends Route> = R extends { paged: true }
  ? ResponseOf<R> extends (infer Row)[]
    ? Page<Row>
    : never
  : R extends { status: 207 } | { produces: unknown }
    ? ResponseOf<R> | void
    : ResponseOf<R> | PartlyEncoded<ResponseOf<R>, keyof ResponseOf<R>>;

export interface Endpoint {
  route: Route;
  run(call: Record<keyof Call<Route>, unknown>): unknown;
}

/** Pairs a declared route with its controller, which runs after the capability and the input are checked. */
export function handle<R extends Route>(
  route: R,
  controller: (call: Call<R>) => Promise<Result<R>> | Result<R>,
): Endpoint {
  return { route, run: (call) => controller(call as Call<R>) };
}
