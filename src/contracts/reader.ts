import { READER_PATH } from './addresses';

export const PRODUCT_NAME = 'TechDocs Hub';
export const ASSET_PATH = `${READER_PATH}/assets/`;
/** The frame in which Mermaid runs. */
export const DIAGRAM_PAGE = `${READER_PATH}/diagram.html`;

/** A page's title in the browser's tab, the same from the server and from the reader. */
export function tabTitle(...parts: (string | undefined)[]): string {
  return [...new Set([...parts, PRODUCT_NAME])].filter(Boolean).join(' · ');
}

/** The first segment of each of the reader's addresses. The server answers any other with a 404. */
export const READER_VIEWS = [
  '',
  'docs',
  'search',
  'history',
  'sign-in',
  'write',
  'chat',
  'shelves',
  'notes',
  'reviews',
  'workflows',
  'settings',
] as const;
export type ReaderView = (typeof READER_VIEWS)[number];

/** The name of the `<meta>` that lists the origins from which a page may show pictures. */
export const MEDIA_HOSTS_META = 'techdocs-media-hosts';
/** The `<meta>` that holds the hub's `Whereabouts`, as JSON. */
export const WHEREABOUTS_META = 'techdocs-whereabouts';
/** There when the tenant lets anyone ask. */
export const PUBLIC_CHAT_META = 'techdocs-public-chat';
