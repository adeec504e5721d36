import { Server } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';

export default panelPlugin('operations', [
  {
    path: PATHS.status,
    capability: 'Tenant.Admin',
    load: () => import('./StatusPage'),
    menu: { label: 'Status', icon: Server, section: 'Tenant', position: 4 },
  },
]);
