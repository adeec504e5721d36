import { siteRoutes as routes } from '../../../contracts/site';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { sendFeed, sendRobots, sendSitemap } from './crawlers/send';
import { changeLook } from './look/change';
import { removePicture, setPicture } from './look/pictures';
import { getSite } from './look/site';
import { serveReader } from './serve';

export default definePlugin({
  name: 'reader',
  middlewares: [serveReader],
  endpoints: [
    handle(routes.get, ({ actor }) => getSite(actor)),
    handle(routes.update, ({ actor, body }) => changeLook(actor, body)),
    handle(routes.setPicture, ({ ctx, actor, params }) => setPicture(ctx, actor, params.picture)),
    handle(routes.removePicture, ({ actor, params }) => removePicture(actor, params.picture)),
    handle(routes.sitemap, ({ ctx, actor, query }) => sendSitemap(ctx, actor.tenantSlug, query)),
    handle(routes.feed, ({ ctx, actor, query }) => sendFeed(ctx, actor.tenantSlug, query)),
    handle(routes.robots, ({ ctx, actor }) => sendRobots(ctx, actor.tenantSlug, {})),
  ],
});
