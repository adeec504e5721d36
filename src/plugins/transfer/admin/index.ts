import { Upload } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.imports,
      capability: 'Collections.Manage',
      load: () => import('./ImportsPage'),
      menu: { label: 'Imports', icon: Upload, section: 'Moderate', position: 2 },
    },
    { path: PATHS.import, capability: 'Collections.Manage', load: () => import('./ImportPage') },
  ],
} satisfies PanelPlugin;
