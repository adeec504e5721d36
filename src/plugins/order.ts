/** The hub's plugins. Each starts after those before it, and imports only from them. */
export const PLUGIN_ORDER = [
  // One a line, so that two additions do not clash.
  'access',
  'content',
  'moderation',
  'trash',
  'audit',
  'transfer',
  'models',
  'search',
  'assist',
  'shelves',
  'chat',
  'agents',
  'analyses',
  'reader',
  'operations',
] as const;
