import { CrossCircle } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.erase,
      capability: 'Tenant.Admin',
      load: () => import('./FindPage'),
      menu: { label: 'Find and erase', icon: CrossCircle, section: 'Tenant', position: 9 },
    },
  ],
} satisfies PanelPlugin;
