import { itemRoutes } from '../../../../contracts/items';
import { aheadOfQueue } from '../../../../platform/db';
import { handle } from '../../../../platform/http/endpoint';
import { pathNumber } from '../../../../platform/http/input';
import { getVersion, listVersions } from '../versions/history';
import { createItem } from './create';
import { withEtag } from './etag';
import { listItems, listTags } from './list';
import { preview } from './preview';
import { getPublishedJson } from './published-json';

export const itemEndpoints = [
  handle(itemRoutes.list, ({ actor, query }) => listItems(actor, query)),
  // The paging links put the page in the query, so that wins over the body's.
  handle(itemRoutes.query, ({ actor, query, body, ctx }) =>
    listItems(actor, { ...body, ...query, page: ('page' in ctx.query ? query.page : body.page) ?? 1 }),
  ),
  handle(itemRoutes.create, async ({ actor, body, ctx }) => withEtag(ctx, await createItem(actor, body))),
  handle(itemRoutes.get, async ({ actor, params, ctx }) => {
    const item = await aheadOfQueue(() => getPublishedJson(actor, params.id));
    withEtag(ctx, 'small' in item ? item.small : item);
    return item;
  }),
  handle(itemRoutes.listVersions, ({ actor, params, query }) => listVersions(actor, params.id, query)),
  handle(itemRoutes.getVersion, ({ actor, params }) => getVersion(actor, params.id, pathNumber(params.n))),
  handle(itemRoutes.preview, ({ actor, body }) => preview(actor, body)),
  handle(itemRoutes.tags, ({ actor, query }) => listTags(actor, query)),
];
