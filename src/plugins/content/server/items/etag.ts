import type { Context } from 'koa';
import type { Item } from '../../../../contracts/items';

/** Passes the item on, with its version as the response's ETag. */
export function withEtag(ctx: Context, item: Item): Item {
  ctx.set('ETag', `"${item.version}"`);
  return item;
}
