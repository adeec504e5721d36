import type { PanelPlugin } from '../../../panel/pages';
import { AssistTab } from './AssistTab';
import { QualityCard } from './QualityCard';

export default {
  editorTabs: [{ label: 'Assist', capability: 'AI.Assist', Component: AssistTab }],
  reviewCards: [{ label: 'Quality', capability: 'AI.Assist', Component: QualityCard }],
} satisfies PanelPlugin;
