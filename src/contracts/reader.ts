import { READER_PATH } from './addresses';

export const PRODUCT_NAME = 'TechDocs Hub';
export const ASSET_PATH = `${READER_PATH}/assets/`;
/** The frame in which Mermaid runs. */
export const DIAGRAM_PAGE = `${READER_PATH}/diagram.html`;

/** A page's title in the browser's tab, which ends with the site's name. It is the same from the server and from the reader. */
export function tabTitle(...parts: (string | undefined)[]): string {
  return [...new Set(parts)].filter(Boolean).join(' · ');
}

/** The first segment of each of the reader's addresses. The server answers any other with a 404. */
export const READER_VIEWS = [
  '',
  'library',
  'docs',
  'print',
  'search',
  'history',
  'sign-in',
  'password',
  'write',
  'chat',
  'shelves',
  'notes',
  'reviews',
  'workflows',
  'settings',
] as const;
export type ReaderView = (typeof READER_VIEWS)[number];

/** What stands beside the views in each tenant's reader. */
export const SITEMAP_FILE = 'sitemap.xml';
export const FEED_FILE = 'feed.xml';
export const PICTURES_FOLDER = 'pictures';
