import { accessRoutes } from './access';
import { reviewRoutes, workflowRoutes } from './analyses';
import { agentRoutes } from './agents';
import { arrangingRoutes } from './arranging';
import { assistRoutes } from './assist';
import { attachmentRoutes } from './attachments';
import { auditRoutes } from './audit';
import { backupRoutes } from './backups';
import { chatRoutes } from './chat';
import { collectionRoutes } from './collections';
import { erasureRoutes } from './erasure';
import { feedbackRoutes } from './feedback';
import { importRoutes } from './imports';
import { itemRoutes } from './items';
import { keyRoutes } from './keys';
import { linkRoutes } from './links';
import { modelRoutes } from './models';
import { moderationRoutes } from './moderation';
import { noteRoutes } from './notes';
import { passwordRoutes } from './password-links';
import type { Route } from './route';
import { searchRoutes } from './search';
import { serviceRoutes } from './service';
import { settingRoutes } from './settings';
import { searchHistoryRoutes, shelfRoutes } from './shelves';
import { siteRoutes } from './site';
import { synonymRoutes } from './synonyms';
import { templateRoutes } from './templates';
import { tenantRoutes } from './tenants';
import { trashRoutes } from './trash';

/** Every route of the hub, under its heading in the API reference. */
export const ROUTE_GROUPS = {
  Access: accessRoutes,
  'Invitations and passwords': passwordRoutes,
  'API keys': keyRoutes,
  Settings: settingRoutes,
  Tenants: tenantRoutes,
  Site: siteRoutes,
  Collections: collectionRoutes,
  Items: itemRoutes,
  Arranging: arrangingRoutes,
  Templates: templateRoutes,
  Attachments: attachmentRoutes,
  Links: linkRoutes,
  Moderation: moderationRoutes,
  Trash: trashRoutes,
  Erasing: erasureRoutes,
  Audit: auditRoutes,
  Search: searchRoutes,
  Synonyms: synonymRoutes,
  Assists: assistRoutes,
  Chat: chatRoutes,
  Feedback: feedbackRoutes,
  Agents: agentRoutes,
  Imports: importRoutes,
  Models: modelRoutes,
  Shelves: shelfRoutes,
  'Tabular reviews': reviewRoutes,
  Workflows: workflowRoutes,
  Notes: noteRoutes,
  'Search history': searchHistoryRoutes,
  Backups: backupRoutes,
  Service: serviceRoutes,
};

type Groups = typeof ROUTE_GROUPS;
export type AnyRoute = { [G in keyof Groups]: Groups[G][keyof Groups[G]] }[keyof Groups];

export const ROUTES: readonly Route[] = Object.values<Record<string, Route>>(ROUTE_GROUPS).flatMap((group) =>
  Object.values(group),
);
