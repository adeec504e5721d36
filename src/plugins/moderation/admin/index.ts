import { CheckCircle } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';

export default panelPlugin('moderation', [
  {
    path: PATHS.queue,
    capability: 'Moderation.Queue',
    load: () => import('./QueuePage'),
    menu: { label: 'Review', icon: CheckCircle, section: 'Moderate', position: 0 },
  },
  { path: PATHS.review, capability: 'Moderation.Queue', load: () => import('./ReviewPage') },
]);
