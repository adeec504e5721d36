import { Sparkle } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.tenantModels,
      capability: 'Tenant.Admin',
      load: async () => ({ default: (await import('./ModelsPage')).TenantModelsPage }),
      menu: { label: 'Models', icon: Sparkle, section: 'Tenant', position: 2 },
    },
    {
      path: PATHS.hubModels,
      capability: 'System.Admin',
      load: async () => ({ default: (await import('./ModelsPage')).HubModelsPage }),
      menu: { label: 'Hub models', icon: Sparkle, section: 'Hub', position: 1 },
    },
  ],
} satisfies PanelPlugin;
