export const DEFAULT_TENANT = 'default';
export const READER_PATH = '/ui';
/** Unless the Strapi app that the hub runs in has moved its panel. */
export const PANEL_PATH = '/admin';
/** The name of the Strapi plugin. */
export const PLUGIN_ID = 'techdocs';
/** Where its pages are in the panel. */
export const PANEL_PAGES = `/plugins/${PLUGIN_ID}`;
/** Strapi's, below the panel's path. */
export const FORGOT_PASSWORD_PAGE = '/auth/forgot-password';
/** The custom field that points at a page. */
export const PAGE_FIELD = 'page';
/** The permission in Strapi's panel that shows the hub's pages. */
export const PANEL_ACTION = `plugin::${PLUGIN_ID}.open`;
export const SUPER_ADMIN_CODE = 'strapi-super-admin';
/** Answers `Whereabouts` to anyone, wherever the API is. */
export const WHEREABOUTS_PATH = `/${PLUGIN_ID}/whereabouts`;
/** The collection that an empty hub imports its own manual into. */
export const MANUAL_COLLECTION = 'manual';
/** The slug of a collection's front page. */
export const FRONT_PAGE = 'index';

const ATTACHMENT_PATH = '/api/attachments/';

/** Parentheses are escaped too, so that an address can stand bare in a Markdown link. */
function encodeSegment(segment: string): string {
  return encodeURIComponent(segment).replaceAll('(', '%28').replaceAll(')', '%29');
}

/** A route's path in an app that gives the hub an `apiPrefix`. Those outside `/api` answer there too. */
export function prefixed(path: string, apiPrefix: string): string {
  return apiPrefix === '' ? path : `/api${apiPrefix}${path.replace(/^\/api(?=\/)/, '')}`;
}

export function readerUrl(tenantSlug: string): string {
  return tenantSlug === DEFAULT_TENANT ? READER_PATH : `${READER_PATH}/t/${encodeSegment(tenantSlug)}`;
}

/** The tenant whose reader an address belongs to. A tenant's slug needs no escaping. */
export function tenantOfUrl(path: string): string {
  return /^\/ui\/t\/([^/?#]+)/.exec(path)?.[1] ?? DEFAULT_TENANT;
}

export function collectionUrl(tenantSlug: string, collectionSlug: string): string {
  return `${readerUrl(tenantSlug)}/docs/${encodeSegment(collectionSlug)}`;
}

export function itemUrl(tenantSlug: string, collectionSlug: string, slug: string): string {
  return `${collectionUrl(tenantSlug, collectionSlug)}/${slug.split('/').map(encodeSegment).join('/')}`;
}

export function attachmentUrl(id: string): string {
  return ATTACHMENT_PATH + id;
}

/** Where a hit or a citation is read: in its attachment, at the page, or else at its own address. */
export function sourceUrl(source: {
  url: string;
  attachment?: { url: string; page: number | null };
}): string {
  const { url, page } = source.attachment ?? { url: source.url, page: null };
  return page === null ? url : `${url}#page=${page}`;
}

export interface PageAddress {
  tenantSlug: string;
  collectionSlug: string;
  /** Empty for the collection itself. */
  slug: string;
  fragment: string;
}

const PAGE_ADDRESS = /^\/ui(?:\/t\/([^/?#]+))?\/docs\/([^/?#]+)(?:\/([^?#]*))?(?:\?[^#]*)?(?:#(.*))?$/s;

export function parsePageUrl(url: string): PageAddress | null {
  const [, tenant = DEFAULT_TENANT, collection, slug = '', fragment = ''] = PAGE_ADDRESS.exec(url) ?? [];
  if (collection === undefined || url.includes('%00')) return null;
  try {
    return {
      tenantSlug: decodeURIComponent(tenant),
      collectionSlug: decodeURIComponent(collection),
      slug: decodeURIComponent(slug).split('/').filter(Boolean).join('/'),
      fragment,
    };
  } catch {
    return null;
  }
}

export function parseAttachmentUrl(url: string): string | null {
  return /^\/api(?:\/v1)?\/attachments\/([a-z0-9]+)(?:[?#].*)?$/s.exec(url)?.[1] ?? null;
}

/** What a client in the browser has to know of the app that the hub runs in. */
export interface Whereabouts {
  isGuest: boolean;
  /** The sub-path that a browser puts before every other path, those below too. Empty at the root of a host. */
  basePath: string;
  apiPrefix: string;
  panelPath: string;
  /** Where the app's own API is, and with it Strapi's sign-in. */
  appApiPath: string;
}
