export const PRODUCT_NAME = 'TechDocs Hub';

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
