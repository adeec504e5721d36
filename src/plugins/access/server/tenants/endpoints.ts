import { tenantRoutes } from '../../../../contracts/tenants';
import { handle } from '../../../../platform/http/endpoint';
import { createTenant, getTenant, listTenants, updateTenant } from './manage';

export const tenantEndpoints = [
  handle(tenantRoutes.list, ({ query }) => listTenants(query)),
  handle(tenantRoutes.create, ({ actor, body }) => createTenant(actor, body)),
  handle(tenantRoutes.get, ({ params }) => getTenant(params.idOrSlug)),
  handle(tenantRoutes.update, ({ actor, params, body }) => updateTenant(actor, params.idOrSlug, body)),
];
