import type { Context } from 'koa';
import type { Actor } from '../../../../contracts/roles';
import type { FeedQuery, SitemapQuery } from '../../../../contracts/site';
import { anonymousActor, visiting } from '../../../access/server';
import { loadSite, type SiteRow } from '../look/site';
import { pack, sendPacked, type Packed } from '../packed';
import { revisionCache } from '../revision-cache';
import { feed } from './feed';
import { robots } from './robots';
import { sitemap } from './sitemap';

const texts = revisionCache<Packed>(8_000_000, ({ gzipped }) => 1000 + gzipped.length);

/** These are passed on to strangers, so they are made with a stranger's rights, whoever asks. */
function sender<Query extends { tenant?: string }>(
  type: string,
  write: (visitor: Actor, site: SiteRow, query: Query) => Promise<string> | string,
): (ctx: Context, tenantSlug: string, query: Query) => Promise<void> {
  return async (ctx, tenantSlug, query) => {
    const visitor = await visiting(anonymousActor(), { slug: query.tenant ?? tenantSlug });
    const site = await loadSite(visitor);
    const text = await texts(site, [type, site.name, site.host, query], async () =>
      pack(await write(visitor, site, query)),
    );
    ctx.status = 200;
    ctx.set('Cache-Control', 'private, no-cache');
    await sendPacked(ctx, type, text);
  };
}

export const sendSitemap = sender<SitemapQuery>('application/xml', sitemap);
export const sendFeed = sender<FeedQuery>('application/atom+xml', feed);
export const sendRobots = sender('text/plain', (_visitor, site) => robots(site));
