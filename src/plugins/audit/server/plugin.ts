import { auditRoutes as routes } from '../../../contracts/audit';
import { can } from '../../../contracts/roles';
import { handle } from '../../../platform/http/endpoint';
import { pathNumber } from '../../../platform/http/input';
import { definePlugin } from '../../../platform/plugin';
import { onChangeRecorded } from '../../access/server';
import { onItemsChanged, provideActions } from '../../content/server';
import { adoptTrail } from './adopt';
import { getEntry, listItemEntries, listTenantEntries } from './entries';
import { recordItemChanges, recordOtherChange } from './record';
import { revert } from './revert';
import { verifyTrail } from './verify';

export default definePlugin({
  name: 'audit',
  register() {
    onItemsChanged(recordItemChanges);
    onChangeRecorded(recordOtherChange);
    provideActions((actor) => (can(actor, 'Audit.List') ? ['audit'] : []));
  },
  bootstrap: () => adoptTrail({ serves: false }),
  start: () => adoptTrail({ serves: true }),
  endpoints: [
    handle(routes.list, ({ actor, query }) => listTenantEntries(actor, query)),
    handle(routes.listForItem, ({ actor, params, query }) => listItemEntries(actor, params.id, query)),
    handle(routes.get, ({ actor, params }) => getEntry(actor, params.id, pathNumber(params.version))),
    handle(routes.revert, ({ actor, params, body }) => revert(actor, params.id, body)),
  ],
  doctor: verifyTrail,
});
