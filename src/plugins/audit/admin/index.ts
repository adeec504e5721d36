import { ClockCounterClockwise } from '@strapi/icons';
import { panelPlugin } from '../../../admin/pages';
import { PATHS } from '../../../admin/paths';
import './history.css';

export default panelPlugin('audit', [
  { path: PATHS.history, capability: 'Content.EditOwn', load: () => import('./HistoryPage') },
  {
    path: PATHS.trail,
    capability: 'Audit.List',
    load: () => import('./TrailPage'),
    menu: { label: 'Audit trail', icon: ClockCounterClockwise, section: 'Moderate', position: 3 },
  },
]);
