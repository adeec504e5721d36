import { definePlugin } from '../../../platform/plugin';
import { provideActions } from '../../content/server';
import { endpoints } from './endpoints';
import { moderationActions } from './policy';
import { publishDue } from './schedule';

export default definePlugin({
  name: 'moderation',
  endpoints,
  jobs: [publishDue],
  register: () => provideActions(moderationActions),
});
