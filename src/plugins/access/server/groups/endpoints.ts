import { accessRoutes } from '../../../../contracts/access';
import { handle } from '../../../../platform/http/endpoint';
import { createGroup, deleteGroup, findGroup, listGroups, updateGroup } from './groups';

export const groupEndpoints = [
  handle(accessRoutes.listGroups, ({ actor, query }) => listGroups(actor, query)),
  handle(accessRoutes.createGroup, ({ actor, body }) => createGroup(actor, body)),
  handle(accessRoutes.getGroup, ({ actor, params }) => findGroup(actor, params.id)),
  handle(accessRoutes.updateGroup, ({ actor, params, body }) => updateGroup(actor, params.id, body)),
  handle(accessRoutes.deleteGroup, ({ actor, params }) => deleteGroup(actor, params.id)),
];
