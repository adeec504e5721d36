import { modelRoutes as routes } from '../../../contracts/models';
import type { Actor } from '../../../contracts/roles';
import { handle, type Endpoint } from '../../../platform/http/endpoint';
import { countModelCall } from './generation/allowance';
import { catalogueOf, findModel } from './registry/catalogue';
import { checkModel } from './registry/check';
import { addModel, changeModel, chooseModel, removeModel } from './registry/commands';
import { nearestOwner, SYSTEM, tenantOf, type Owner } from './registry/owner';
import { presentDefault } from './registry/present';
import { getModel, listModels } from './registry/queries';

function endpointsOf(level: 'System' | 'Tenant' | 'Own', ownerOf: (actor: Actor) => Owner): Endpoint[] {
  return [
    handle(routes[`list${level}`], ({ actor, query }) => listModels(ownerOf(actor), query)),
    handle(routes[`create${level}`], ({ actor, body }) => addModel(actor, ownerOf(actor), body)),
    handle(routes[`get${level}`], ({ actor, params }) => getModel(ownerOf(actor), params.id)),
    handle(routes[`update${level}`], ({ actor, params, body }) =>
      changeModel(actor, ownerOf(actor), params.id, body),
    ),
    handle(routes[`delete${level}`], ({ actor, params }) => removeModel(actor, ownerOf(actor), params.id)),
    handle(routes[`check${level}`], async ({ actor, params }) => {
      const model = findModel(await catalogueOf(ownerOf(actor)), params.id);
      await countModelCall(actor);
      return checkModel(model, level === 'System');
    }),
    handle(routes[`get${level}Default`], async ({ actor }) =>
      presentDefault(await catalogueOf(ownerOf(actor))),
    ),
    handle(routes[`set${level}Default`], ({ actor, body }) => chooseModel(actor, ownerOf(actor), body.id)),
  ];
}

export const endpoints = [
  ...endpointsOf('System', () => SYSTEM),
  ...endpointsOf('Tenant', tenantOf),
  ...endpointsOf('Own', nearestOwner),
];
