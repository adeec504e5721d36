export const HEADERS = {
  requestId: 'X-Request-Id',
  tenant: 'X-Tenant',
  apiKey: 'x-api-key',
  total: 'X-Total-Count',
  page: 'X-Page',
  pageSize: 'X-Page-Size',
  totalPages: 'X-Total-Pages',
} as const;
