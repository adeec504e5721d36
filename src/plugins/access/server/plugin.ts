import { definePlugin } from '../../../platform/plugin';
import { ensureStrapiRoles, registerPanelActions } from './accounts/strapi-roles';
import { contentTypes } from './content-types';
import { groupEndpoints } from './groups/endpoints';
import { keyEndpoints } from './keys/endpoints';
import { memberEndpoints } from './members/endpoints';
import { settingEndpoints } from './settings/endpoints';
import { sideDoors } from './side-doors';
import { sessionEndpoints } from './sign-in/session';
import { stockSignIn } from './sign-in/stock-routes';
import { tenantEndpoints } from './tenants/endpoints';
import { ensureDefaultTenant } from './tenants/tenant';

export default definePlugin({
  name: 'access',
  contentTypes,
  middlewares: { 'side-doors': sideDoors, 'sign-in': stockSignIn },
  endpoints: [
    ...memberEndpoints,
    ...groupEndpoints,
    ...sessionEndpoints,
    ...keyEndpoints,
    ...settingEndpoints,
    ...tenantEndpoints,
  ],
  register: registerPanelActions,
  async bootstrap() {
    await ensureDefaultTenant();
    await ensureStrapiRoles();
  },
});
