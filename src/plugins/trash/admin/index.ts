import { Trash } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';

export default panelPlugin('trash', [
  {
    path: PATHS.trash,
    capability: 'SoftDelete.Restore',
    load: () => import('./TrashPage'),
    menu: { label: 'Trash', icon: Trash, section: 'Moderate', position: 4 },
  },
]);
