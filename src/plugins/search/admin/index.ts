import { Search } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.synonyms,
      capability: 'Tenant.Admin',
      load: () => import('./SynonymsPage'),
      menu: { label: 'Synonyms', icon: Search, section: 'Tenant', position: 2.5 },
    },
  ],
} satisfies PanelPlugin;
