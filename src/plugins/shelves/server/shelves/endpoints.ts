import { shelfRoutes } from '../../../../contracts/shelves';
import { handle } from '../../../../platform/http/endpoint';
import { searchScopes } from '../scope-search';
import { createShelf, deleteShelf, updateShelf } from './commands';
import { addShelfItems, listShelfItems, removeShelfItem } from './items';
import { getShelfMembers, setShelfMembers } from './members';
import { getShelf, listShelves } from './queries';

export const shelfEndpoints = [
  handle(shelfRoutes.list, ({ actor, query }) => listShelves(actor, query)),
  handle(shelfRoutes.create, ({ actor, body }) => createShelf(actor, body)),
  handle(shelfRoutes.get, ({ actor, params }) => getShelf(actor, params.id)),
  handle(shelfRoutes.update, ({ actor, params, body }) => updateShelf(actor, params.id, body)),
  handle(shelfRoutes.delete, ({ actor, params }) => deleteShelf(actor, params.id)),
  handle(shelfRoutes.getMembers, ({ actor, params }) => getShelfMembers(actor, params.id)),
  handle(shelfRoutes.setMembers, ({ actor, params, body }) => setShelfMembers(actor, params.id, body)),
  handle(shelfRoutes.listItems, ({ actor, params, query }) => listShelfItems(actor, params.id, query)),
  handle(shelfRoutes.addItems, ({ actor, params, body }) => addShelfItems(actor, params.id, body.ids)),
  handle(shelfRoutes.removeItem, ({ actor, params }) => removeShelfItem(actor, params.id, params.itemId)),
  handle(shelfRoutes.scopeSearch, ({ actor, query }) => searchScopes(actor, query.q)),
];
