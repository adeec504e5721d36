/** The hub's plugins. Each starts after those before it, and imports only from them. */
export const PLUGIN_ORDER = [
  'access',
  'content',
  'moderation',
  'trash',
  'audit',
  'models',
  'operations',
] as const;
