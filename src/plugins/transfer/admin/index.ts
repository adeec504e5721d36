import { Upload } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';

export default panelPlugin('transfer', [
  {
    path: PATHS.imports,
    capability: 'Collections.Manage',
    load: () => import('./ImportsPage'),
    menu: { label: 'Imports', icon: Upload, section: 'Moderate', position: 2 },
  },
  { path: PATHS.import, capability: 'Collections.Manage', load: () => import('./ImportPage') },
]);
