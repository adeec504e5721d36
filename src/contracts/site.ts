import { z } from 'zod';
import { count, Id, Name } from './common';
import { LIMITS } from './limits';
import { route } from './route';

export const SITE_PICTURES = ['logo', 'darkLogo', 'icon'] as const;
export type SitePicture = (typeof SITE_PICTURES)[number];

const Colour = z
  .string()
  .regex(/^#(?:[\da-f]{3}){1,2}$/i, { error: 'Expected a colour such as #0b7a53' })
  .overwrite((colour) => colour.toLowerCase().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'));

/** A browser reads `//host` and `/\host` as another host, and drops white space before it looks. */
const LINK_TARGET = /^(?:(?:https?:\/\/|mailto:)[^\s/\\]|\/(?![/\\]))\S*$/i;

const HeaderLink = z.object({
  label: z.string().trim().min(1).max(LIMITS.headerLinkLabelLength),
  url: z
    .string()
    .trim()
    .max(2000)
    .regex(LINK_TARGET, { error: 'Expected an address that begins with https://, http://, mailto: or /' }),
});

const Picture = z.object({ url: z.string() }).nullable();

export const Site = z
  .object({
    name: z.string().describe("The tenant's name"),
    url: z.string().describe('Its home in the reader'),
    host: z.string().nullable().describe('Its own host name, which a super admin sets'),
    showName: z.boolean().describe('Whether the name stands beside the logo'),
    accent: z.string().nullable(),
    links: z.array(HeaderLink),
    home: z
      .object({ id: Id, title: z.string(), url: z.string() })
      .nullable()
      .describe('The page that the site opens with, if the caller may read it'),
    logo: Picture,
    darkLogo: Picture.describe('Stands in for the logo in the dark theme'),
    icon: Picture.describe("For the browser's tab"),
  })
  .meta({ id: 'Site' });
export type Site = z.output<typeof Site>;

export const SiteChange = z
  .strictObject({
    name: Name,
    showName: z.boolean(),
    accent: Colour.nullable().describe('Made darker or lighter where text needs it'),
    links: z.array(HeaderLink).max(LIMITS.headerLinks),
    homeId: Id.nullable().describe('A published page. With none, the site opens with its collections'),
  })
  .partial();
export type SiteChange = z.output<typeof SiteChange>;

const TenantQuery = z.object({
  tenant: Id.optional().describe("A tenant's slug, where a link cannot carry X-Tenant"),
});

export const SitemapQuery = TenantQuery.extend({
  page: count(1, 1_000_000).optional().describe('One part of a sitemap that is split'),
  size: count(1, LIMITS.sitemapPages).optional().describe('The pages in a part'),
});
export type SitemapQuery = z.output<typeof SitemapQuery>;

export const FeedQuery = TenantQuery.extend({
  collection: Id.optional().describe('An id or a slug: its changes alone'),
});
export type FeedQuery = z.output<typeof FeedQuery>;

const FOR_CRAWLERS = { method: 'GET', capability: 'Content.Read', wholeHost: true } as const;
const FOR_ADMINS = { capability: 'Tenant.Admin', response: Site } as const;

export const siteRoutes = {
  get: route({
    method: 'GET',
    path: '/api/site',
    capability: 'Content.Read',
    summary: "How the tenant's site looks",
    response: Site,
  }),
  update: route({
    ...FOR_ADMINS,
    method: 'PATCH',
    path: '/api/admin/site',
    summary: "Change the site's name, colour, links or home page",
    body: SiteChange,
  }),
  setPicture: route({
    ...FOR_ADMINS,
    method: 'PUT',
    path: '/api/admin/site/:picture',
    summary: 'Set the logo, darkLogo or icon from the multipart field `file`',
    consumes: ['multipart/form-data'],
  }),
  removePicture: route({
    ...FOR_ADMINS,
    method: 'DELETE',
    path: '/api/admin/site/:picture',
    summary: 'Remove the logo, darkLogo or icon',
  }),
  sitemap: route({
    ...FOR_CRAWLERS,
    path: '/sitemap.xml',
    summary: 'The public pages, whoever asks. Past one part, an index of the parts',
    query: SitemapQuery,
    produces: ['application/xml'],
  }),
  feed: route({
    ...FOR_CRAWLERS,
    path: '/feed.xml',
    summary: 'The public pages that were published last, whoever asks, as an Atom feed',
    query: FeedQuery,
    produces: ['application/atom+xml'],
  }),
  robots: route({
    ...FOR_CRAWLERS,
    path: '/robots.txt',
    summary: 'What a crawler should leave out, and where the sitemap is',
    produces: ['text/plain'],
  }),
};
