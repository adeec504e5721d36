import type { PanelPlugin } from '../../../panel/pages';
import { SearchReport } from './SearchReport';
import { VoteReport } from './VoteReport';

export default {
  reports: [
    { name: 'searches', label: 'Searches', capability: 'Content.EditAny', Component: SearchReport },
    { name: 'feedback', label: 'Feedback', capability: 'Content.EditAny', Component: VoteReport },
  ],
} satisfies PanelPlugin;
