import { collectionRoutes as routes } from '../../../../contracts/collections';
import { handle } from '../../../../platform/http/endpoint';
import { withEtag } from '../items/etag';
import { getPageAt } from '../items/get';
import { collectionTrail, collectionTree } from '../tree/tree';
import { findCollection, listCollections, presentCollection } from './collection';
import { createCollection, deleteCollection, updateCollection } from './commands';
import { getMembers, setMembers } from './members';

export const collectionEndpoints = [
  handle(routes.list, ({ actor, query }) => listCollections(actor, query)),
  handle(routes.create, async ({ actor, body }) =>
    presentCollection(actor, await createCollection(actor, body)),
  ),
  handle(routes.get, async ({ actor, params }) =>
    presentCollection(actor, await findCollection(actor, params.idOrSlug)),
  ),
  handle(routes.update, async ({ actor, params, body }) =>
    presentCollection(actor, await updateCollection(actor, params.idOrSlug, body)),
  ),
  handle(routes.delete, ({ actor, params }) => deleteCollection(actor, params.idOrSlug)),
  handle(routes.tree, ({ actor, params, query }) => collectionTree(actor, params.idOrSlug, query)),
  handle(routes.trail, ({ actor, params, query }) => collectionTrail(actor, params.idOrSlug, query)),
  handle(routes.page, async ({ actor, params, query, ctx }) =>
    withEtag(ctx, await getPageAt(actor, params.idOrSlug, query.slug)),
  ),
  handle(routes.getMembers, ({ actor, params }) => getMembers(actor, params.idOrSlug)),
  handle(routes.setMembers, ({ actor, params, body }) => setMembers(actor, params.idOrSlug, body)),
];
