import type { PanelPlugin } from '../../../admin/pages';
import { slots } from '../../../admin/slots';
import './assist.css';
import { AssistTab } from './AssistTab';
import { QualityCard } from './QualityCard';

export default {
  register(app) {
    app.registerPlugin({ id: 'assist', name: 'assist' });
    slots.editorTabs.push({ label: 'Assist', capability: 'AI.Assist', Component: AssistTab });
    slots.reviewCards.push({ label: 'Quality', capability: 'AI.Assist', Component: QualityCard });
  },
} satisfies PanelPlugin;
