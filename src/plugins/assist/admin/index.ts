import type { PanelPlugin } from '../../../panel/pages';
import { AssistTab } from './AssistTab';
import { BatchButton } from './BatchButton';
import { QualityCard } from './QualityCard';

export default {
  editorTabs: [{ label: 'Assist', capability: 'AI.Assist', Component: AssistTab }],
  reviewCards: [{ label: 'Quality', capability: 'AI.Assist', Component: QualityCard }],
  bulkActions: [{ label: 'Run assists', capability: 'AI.Assist', Component: BatchButton }],
} satisfies PanelPlugin;
