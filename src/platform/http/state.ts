import type { Context } from 'koa';
import type { Actor } from '../../contracts/roles';

/** What the hub has learnt about a request. Both stay unset on Strapi's own routes. */
export interface RequestState {
  /** The declared path, which holds no ids. */
  route?: string;
  actor?: Actor;
}

export function requestState(ctx: Context): RequestState {
  const state = ctx.state as { hub?: RequestState };
  return (state.hub ??= {});
}
