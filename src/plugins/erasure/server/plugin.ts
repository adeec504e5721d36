import { erasureRoutes as routes } from '../../../contracts/erasure';
import { can } from '../../../contracts/roles';
import { watchErasures } from '../../../platform/forgetting';
import { handle } from '../../../platform/http/endpoint';
import { pathNumber } from '../../../platform/http/input';
import { definePlugin } from '../../../platform/plugin';
import { provideActions } from '../../content/server';
import { removeFilesJob, resampleJob } from './finish';
import { anonymiseMember } from './members/anonymise';
import { eraseItem, eraseItems, eraseVersion } from './pages/erase';
import { deleteTenant } from './tenants/delete-tenant';
import { findTraces } from './traces';

let stopWatching: (() => void) | undefined;

export default definePlugin({
  name: 'erasure',
  endpoints: [
    handle(routes.traces, ({ actor, body }) => findTraces(actor, body.text)),
    handle(routes.item, ({ actor, params, body }) => eraseItem(actor, params.id, body)),
    handle(routes.items, ({ actor, body }) => eraseItems(actor, body.ids, body.options)),
    handle(routes.version, ({ actor, params, body }) =>
      eraseVersion(actor, params.id, pathNumber(params.n), body),
    ),
    handle(routes.member, ({ actor, params, body }) => anonymiseMember(actor, params.id, body.reason)),
    handle(routes.tenant, ({ actor, params, body }) => deleteTenant(actor, params.idOrSlug, body.reason)),
  ],
  jobs: [removeFilesJob, resampleJob],
  register() {
    provideActions((actor, { deletedAt }) =>
      deletedAt !== null && can(actor, 'Tenant.Admin') ? ['erase'] : [],
    );
  },
  // In a command too, which may watch a folder for weeks.
  async bootstrap() {
    stopWatching = await watchErasures();
  },
  stop: () => stopWatching?.(),
});
