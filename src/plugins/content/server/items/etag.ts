import type { Context } from 'koa';
import type { Item } from '../../../../contracts/items';

/** Passes the item on, with its version as the response's ETag. */
export function withEtag<Versioned extends Pick<Item, 'version'>>(ctx: Context, item: Versioned): Versioned {
  ctx.set('ETag', `"${item.version}"`);
  return item;
}
