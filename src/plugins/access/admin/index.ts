import { Briefcase, Faders, Globe, ManyToMany, User } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.members,
      capability: 'Tenant.Admin',
      load: () => import('./MembersPage'),
      menu: { label: 'Members', icon: User, section: 'Tenant', position: 0 },
    },
    {
      path: PATHS.groups,
      capability: 'Tenant.Admin',
      load: () => import('./GroupsPage'),
      menu: { label: 'Groups', icon: ManyToMany, section: 'Tenant', position: 1 },
    },
    {
      path: PATHS.tenantSettings,
      capability: 'Tenant.Admin',
      load: async () => ({ default: (await import('./SettingsPage')).TenantSettingsPage }),
      menu: { label: 'Settings', icon: Faders, section: 'Tenant', position: 3 },
    },
    {
      path: PATHS.tenants,
      capability: 'System.Admin',
      load: () => import('./TenantsPage'),
      menu: { label: 'Tenants', icon: Briefcase, section: 'Hub', position: 0 },
    },
    {
      path: PATHS.hubSettings,
      capability: 'System.Admin',
      load: async () => ({ default: (await import('./SettingsPage')).HubSettingsPage }),
      menu: { label: 'Hub settings', icon: Globe, section: 'Hub', position: 2 },
    },
  ],
} satisfies PanelPlugin;
