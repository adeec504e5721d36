export const HEADERS = {
  requestId: 'X-Request-Id',
  tenant: 'X-Tenant',
  apiKey: 'x-api-key',
  total: 'X-Total-Count',
  page: 'X-Page',
  pageSize: 'X-Page-Size',
  totalPages: 'X-Total-Pages',
} as const;

/** Any origin may call with a token or a key; none may use a visitor's cookies. */
export const CORS = {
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
};
