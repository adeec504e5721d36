import { keyRoutes } from '../../../../contracts/keys';
import { handle } from '../../../../platform/http/endpoint';
import { atHome } from '../actors';
import { createKey, listOwnKeys, listTenantKeys, revokeOwnKey, revokeTenantKey } from './keys';

export const keyEndpoints = [
  handle(keyRoutes.list, ({ actor, query }) => listOwnKeys(actor, query)),
  handle(keyRoutes.create, async ({ actor, body, ctx }) => {
    ctx.set('Cache-Control', 'no-store');
    return createKey(await atHome(actor), body);
  }),
  handle(keyRoutes.revoke, async ({ actor, params }) => revokeOwnKey(await atHome(actor), params.id)),
  handle(keyRoutes.listInTenant, ({ actor, query }) => listTenantKeys(actor, query)),
  handle(keyRoutes.revokeInTenant, ({ actor, params }) => revokeTenantKey(actor, params.id)),
];
