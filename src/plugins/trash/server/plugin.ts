import { can, type Actor } from '../../../contracts/roles';
import { trashRoutes as routes } from '../../../contracts/trash';
import { handle } from '../../../platform/http/endpoint';
import { pathNumber } from '../../../platform/http/input';
import { definePlugin } from '../../../platform/plugin';
import { listItems, provideActions, runBulk, type ItemRow } from '../../content/server';
import { deleteItem } from './delete';
import { restoreItem } from './restore';
import { setVersionDeleted } from './versions';

function trashActions(actor: Actor, item: ItemRow): string[] {
  if (item.deletedAt === null) return can(actor, 'SoftDelete.Mark') ? ['delete'] : [];
  return can(actor, 'SoftDelete.Restore') ? ['restore'] : [];
}

export default definePlugin({
  name: 'trash',
  register: () => provideActions(trashActions),
  endpoints: [
    handle(routes.list, ({ actor, query }) => listItems(actor, { ...query, set: 'deleted' }, '-deletedAt')),
    handle(routes.delete, ({ actor, params, query, body }) =>
      deleteItem(actor, params.id, { ...body, ...query }),
    ),
    handle(routes.deleteByQuery, ({ actor, params, query, body }) =>
      deleteItem(actor, params.id, { ...body, ...query }),
    ),
    handle(routes.restore, ({ actor, params, query, body }) =>
      restoreItem(actor, params.id, { ...body, ...query }),
    ),
    handle(routes.bulkDelete, ({ actor, query, body }) =>
      runBulk(actor, body, undefined, (id) => deleteItem(actor, id, { ...body.options, ...query })),
    ),
    handle(routes.bulkRestore, ({ actor, query, body }) =>
      runBulk(actor, body, 'deleted', (id) => restoreItem(actor, id, { ...body.options, ...query })),
    ),
    handle(routes.deleteVersion, ({ actor, params, query, body }) =>
      setVersionDeleted(actor, { itemId: params.id, number: pathNumber(params.n) }, true, {
        ...body,
        ...query,
      }),
    ),
    handle(routes.restoreVersion, ({ actor, params, query, body }) =>
      setVersionDeleted(actor, { itemId: params.id, number: pathNumber(params.n) }, false, {
        ...body,
        ...query,
      }),
    ),
  ],
});
