import { linkRoutes } from '../../../../contracts/links';
import { handle } from '../../../../platform/http/endpoint';
import { backlinks, brokenLinks, staleItems } from './reports';

export const linkEndpoints = [
  handle(linkRoutes.backlinks, ({ actor, params, query }) => backlinks(actor, params.id, query)),
  handle(linkRoutes.brokenLinks, ({ actor, query }) => brokenLinks(actor, query)),
  handle(linkRoutes.stale, ({ actor, query }) => staleItems(actor, query)),
];
