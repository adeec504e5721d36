import { ClockCounterClockwise } from '@strapi/icons';
import type { PanelPlugin } from '../../../panel/pages';
import { PATHS } from '../../../panel/paths';

export default {
  pages: [
    { path: PATHS.history, capability: 'Content.EditOwn', load: () => import('./HistoryPage') },
    {
      path: PATHS.trail,
      capability: 'Audit.List',
      load: () => import('./TrailPage'),
      menu: { label: 'Audit trail', icon: ClockCounterClockwise, section: 'Moderate', position: 3 },
    },
  ],
} satisfies PanelPlugin;
