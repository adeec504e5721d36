import type { HubPlugin } from '../platform/plugin';
import access from './access/server/plugin';
import agents from './agents/server/plugin';
import analyses from './analyses/server/plugin';
import assist from './assist/server/plugin';
import audit from './audit/server/plugin';
import chat from './chat/server/plugin';
import content from './content/server/plugin';
import erasure from './erasure/server/plugin';
import feedback from './feedback/server/plugin';
import models from './models/server/plugin';
import moderation from './moderation/server/plugin';
import operations from './operations/server/plugin';
import reader from './reader/server/plugin';
import search from './search/server/plugin';
import shelves from './shelves/server/plugin';
import transfer from './transfer/server/plugin';
import trash from './trash/server/plugin';

/** The hub's plugins. Each starts after those before it, and imports only from them. */
export const PLUGINS: HubPlugin[] = [
  access,
  content,
  moderation,
  trash,
  audit,
  transfer,
  models,
  search,
  assist,
  shelves,
  chat,
  feedback,
  agents,
  analyses,
  erasure,
  reader,
  operations,
];
