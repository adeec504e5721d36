import { threads } from '../../../../platform/threads';
import type * as tasks from './thread-tasks';

export const workers = threads<typeof tasks>(require.resolve('./thread-tasks'));
