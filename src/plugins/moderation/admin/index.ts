import { CheckCircle } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';
import { WaitingCount } from './WaitingCount';

export default {
  pages: [
    {
      path: PATHS.queue,
      capability: 'Moderation.Queue',
      load: () => import('./QueuePage'),
      menu: { label: 'Review', icon: CheckCircle, section: 'Moderate', position: 0, Badge: WaitingCount },
    },
    { path: PATHS.review, capability: 'Moderation.Queue', load: () => import('./ReviewPage') },
  ],
} satisfies PanelPlugin;
