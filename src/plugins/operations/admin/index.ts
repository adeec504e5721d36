import { Database, Server } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.status,
      capability: 'Tenant.Admin',
      load: () => import('./StatusPage'),
      menu: { label: 'Status', icon: Server, section: 'Tenant', position: 4 },
    },
    {
      path: PATHS.backup,
      capability: 'System.Admin',
      load: () => import('./BackupPage'),
      menu: { label: 'Backup', icon: Database, section: 'Hub', position: 3 },
    },
  ],
} satisfies PanelPlugin;
