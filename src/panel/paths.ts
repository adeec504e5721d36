import { generatePath } from 'react-router-dom';
import { PANEL_PAGES as BASE } from '../contracts/addresses';

export { FORGOT_PASSWORD_PAGE } from '../contracts/addresses';

/** Strapi's own page for a user's password, theme and language. */
export const PROFILE_PATH = '/me';

/** The hub's pages in the panel. */
export const PATHS = {
  home: BASE,
  pages: `${BASE}/content/pages`,
  editor: `${BASE}/content/pages/:id`,
  reports: `${BASE}/content/reports`,
  collections: `${BASE}/content/collections`,
  tree: `${BASE}/content/tree`,
  templates: `${BASE}/content/templates`,
  queue: `${BASE}/moderation/queue`,
  review: `${BASE}/moderation/queue/:id`,
  trash: `${BASE}/trash`,
  history: `${BASE}/audit/pages/:id`,
  trail: `${BASE}/audit/trail`,
  imports: `${BASE}/transfer/imports`,
  import: `${BASE}/transfer/imports/:id`,
  members: `${BASE}/access/members`,
  groups: `${BASE}/access/groups`,
  tenantSettings: `${BASE}/access/settings`,
  site: `${BASE}/reader/site`,
  tenants: `${BASE}/access/tenants`,
  hubSettings: `${BASE}/access/hub-settings`,
  tenantModels: `${BASE}/models/tenant`,
  hubModels: `${BASE}/models/hub`,
  synonyms: `${BASE}/search/synonyms`,
  erase: `${BASE}/erasure/find`,
  status: `${BASE}/operations/status`,
  backup: `${BASE}/operations/backup`,
} as const;

/** Stands for the id of a page that has not been saved yet. */
export const NEW_PAGE = 'new';

export function pathTo(page: 'editor' | 'review' | 'history' | 'import', id: string): string {
  return generatePath(PATHS[page], { id });
}
