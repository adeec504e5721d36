import { z } from 'zod';
import { Id } from './common';
import { route } from './route';

export const AttachmentStatus = z.object({
  done: z.int(),
  pending: z.int(),
  failed: z.int(),
  incomplete: z
    .array(z.object({ id: Id, name: z.string(), itemId: Id, title: z.string(), reason: z.string() }))
    .describe('The latest files that could not be read, or only in part'),
});
export type AttachmentStatus = z.output<typeof AttachmentStatus>;

export const Status = z
  .object({
    embeddings: z
      .looseObject({ model: z.string().nullable(), done: z.int(), pending: z.int(), failed: z.int() })
      .optional(),
    attachments: AttachmentStatus.optional().describe('How far search has read the attached files'),
    jobs: z.array(z.object({ name: z.string(), waiting: z.int(), active: z.int(), failed: z.int() })),
    latency: z
      .array(z.object({ route: z.string(), count: z.int(), p50: z.number(), p95: z.number() }))
      .optional()
      .describe('Milliseconds, over the latest requests to this process'),
  })
  .meta({ id: 'Status' });
export type Status = z.output<typeof Status>;

export const serviceRoutes = {
  health: route({
    method: 'GET',
    path: '/healthz',
    capability: 'Service.Read',
    summary: 'The process is alive',
    response: z.object({ status: z.literal('ok') }),
  }),
  ready: route({
    method: 'GET',
    path: '/readyz',
    capability: 'Service.Read',
    summary: 'The database and the workers answer; 503 when one does not',
    response: z.object({ status: z.literal('ok'), checks: z.record(z.string(), z.string()) }),
  }),
  status: route({
    method: 'GET',
    path: '/api/admin/status',
    capability: 'Tenant.Admin',
    summary: 'The state of the index and the jobs',
    response: Status,
  }),
  metrics: route({
    method: 'GET',
    path: '/metrics',
    capability: 'System.Admin',
    summary: 'Prometheus metrics of this process; the bearer token in TECHDOCS_METRICS_TOKEN opens them too',
    produces: ['text/plain'],
  }),
  openApi: route({
    method: 'GET',
    path: '/api/openapi.json',
    capability: 'Service.Read',
    summary: 'This API as an OpenAPI 3.1 document',
    response: z.record(z.string(), z.unknown()),
  }),
  docs: route({
    method: 'GET',
    path: '/api/docs',
    capability: 'Service.Read',
    summary: 'Swagger UI',
    produces: ['text/html'],
  }),
  docsAsset: route({
    method: 'GET',
    path: '/api/docs/:file',
    capability: 'Service.Read',
    summary: "Swagger UI's scripts and styles",
    produces: ['text/javascript', 'text/css'],
  }),
};
