import { Trash } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    {
      path: PATHS.trash,
      capability: 'SoftDelete.Restore',
      load: () => import('./TrashPage'),
      menu: { label: 'Trash', icon: Trash, section: 'Moderate', position: 4 },
    },
  ],
} satisfies PanelPlugin;
