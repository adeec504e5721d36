import { PaintBrush } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.site,
      capability: 'Tenant.Admin',
      load: () => import('./SitePage'),
      menu: { label: 'Appearance', icon: PaintBrush, section: 'Tenant', position: 2.8 },
    },
  ],
} satisfies PanelPlugin;
