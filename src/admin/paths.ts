import { generatePath } from 'react-router-dom';

/** Every page of the panel, below /admin. */
export const PATHS = {
  home: '/',
  signIn: '/auth/login',
  account: '/me',
  strapiSettings: '/settings',
  pages: '/plugins/content/pages',
  editor: '/plugins/content/pages/:id',
  reports: '/plugins/content/reports',
  collections: '/plugins/content/collections',
  queue: '/plugins/moderation/queue',
  review: '/plugins/moderation/queue/:id',
  trash: '/plugins/trash',
  history: '/plugins/audit/pages/:id',
  trail: '/plugins/audit/trail',
  imports: '/plugins/transfer/imports',
  import: '/plugins/transfer/imports/:id',
  members: '/plugins/access/members',
  groups: '/plugins/access/groups',
  tenantSettings: '/plugins/access/settings',
  tenants: '/plugins/access/tenants',
  hubSettings: '/plugins/access/hub-settings',
  tenantModels: '/plugins/models/tenant',
  hubModels: '/plugins/models/hub',
  status: '/plugins/operations/status',
} as const;

/** Stands for the id of a page that has not been saved yet. */
export const NEW_PAGE = 'new';

export function pathTo(page: 'editor' | 'review' | 'history' | 'import', id: string): string {
  return generatePath(PATHS[page], { id });
}
