import { definePlugin } from '../../../platform/plugin';
import { panelUsers } from './accounts/panel-users';
import { protectAccounts } from './accounts/protect';
import { registerPanelAction, restorePanelAction } from './accounts/strapi-roles';
import { groupEndpoints } from './groups/endpoints';
import { keyEndpoints } from './keys/endpoints';
import { resetJob } from './links/ask';
import { linkEndpoints } from './links/endpoints';
import { examineMail } from './mail/mailer';
import { memberEndpoints } from './members/endpoints';
import { followSuperAdmins } from './members/super-admins';
import { settingEndpoints } from './settings/endpoints';
import { sideDoors } from './side-doors';
import { panelDoor } from './sign-in/panel-door';
import { sessionEndpoints } from './sign-in/session';
import { stockSignIn } from './sign-in/stock-routes';
import { tenantEndpoints } from './tenants/endpoints';
import { ensureDefaultTenant } from './tenants/tenant';

export default definePlugin({
  name: 'access',
  middlewares: [sideDoors, stockSignIn(), panelUsers, panelDoor],
  endpoints: [
    ...memberEndpoints,
    ...linkEndpoints,
    ...groupEndpoints,
    ...sessionEndpoints,
    ...keyEndpoints,
    ...settingEndpoints,
    ...tenantEndpoints,
  ],
  jobs: [resetJob],
  doctor: examineMail,
  register: registerPanelAction,
  async bootstrap() {
    await ensureDefaultTenant();
    await restorePanelAction();
    protectAccounts();
  },
  start: followSuperAdmins,
});
