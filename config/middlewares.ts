import { HEADERS } from '../src/contracts/headers';

export default [
  'global::request',
  'strapi::errors',
  'plugin::agents.markdown-addresses',
  'plugin::reader.pages',
  'strapi::security',
  {
    name: 'strapi::cors',
    // Any origin may call with a token or a key; none may use a visitor's cookies.
    config: {
      origin: '*',
      credentials: false,
      headers: [
        'Content-Type',
        'Authorization',
        'If-Match',
        'If-None-Match',
        'Mcp-Protocol-Version',
        ...Object.values(HEADERS),
      ],
      expose: ['ETag', 'Link', 'Retry-After', ...Object.values(HEADERS)],
    },
  },
  'plugin::operations.scrape',
  'strapi::query',
  'plugin::access.side-doors',
  { name: 'strapi::body', config: { multipart: false } },
  'plugin::access.sign-in',
  { name: 'strapi::favicon', config: { path: 'public/favicon.png' } },
  'strapi::public',
];
