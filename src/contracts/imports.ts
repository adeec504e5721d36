import { z } from 'zod';
import { VISIBILITIES } from './collections';
import { Flag, Id, PageQuery, Time } from './common';
import { Item } from './items';
import { route } from './route';

export const ImportOptions = z.object({
  collection: Id.describe('An id or a slug. A slug that no collection has makes a new one'),
  visibility: z.enum(VISIBILITIES).optional().describe('Left out: tenant if new, else unchanged'),
  draft: Flag.default(false).describe('Leave drafts instead of publishing'),
  prune: Flag.default(false).describe('Move pages whose file is gone to the trash'),
  overwrite: Flag.default(false).describe('Let a file replace a page that was edited in the hub'),
  encoding: z.string().max(40).optional().describe('Of files that are not Unicode. Left out: guessed'),
});
export type ImportOptions = z.output<typeof ImportOptions>;

export const ImportReport = z
  .object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    pruned: z.int(),
    attachments: z.int().describe('Files newly attached'),
    skipped: z.array(z.object({ path: z.string(), reason: z.string() })),
    brokenLinks: z.array(z.object({ path: z.string(), target: z.string() })),
    warnings: z.array(z.object({ path: z.string(), line: z.int().optional(), message: z.string() })),
  })
  .meta({ id: 'ImportReport' });
export type ImportReport = z.output<typeof ImportReport>;

export const ImportProgress = z.object({
  done: z.int(),
  total: z.int().describe('Pages in the zip; 0 until it has been read'),
});
export type ImportProgress = z.output<typeof ImportProgress>;

export const IMPORT_STATUSES = ['queued', 'running', 'done', 'failed'] as const;

export const ImportSummary = z
  .object({
    id: Id,
    status: z.enum(IMPORT_STATUSES),
    fileName: z.string(),
    collectionId: Id,
    collection: z.string().describe("The collection's slug"),
    draft: z.boolean(),
    prune: z.boolean(),
    progress: ImportProgress,
    error: z.string().nullable().describe('Why it failed'),
    createdAt: Time,
    finishedAt: Time.nullable(),
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.output<typeof ImportSummary>;

export const ImportTask = ImportSummary.extend({
  report: ImportReport.nullable().describe('Present once it is done'),
}).meta({ id: 'ImportTask' });
export type ImportTask = z.output<typeof ImportTask>;

export const UploadedItem = Item.extend({
  warnings: z.array(z.string()).describe('What could not be read, such as the text of a scan'),
}).meta({ id: 'UploadedItem' });
export type UploadedItem = z.output<typeof UploadedItem>;

export const importRoutes = {
  upload: route({
    method: 'POST',
    path: '/api/collections/:id/files',
    capability: 'Content.Create',
    summary:
      'Make a new item with its first draft of the multipart field `file`: Word, PDF, HTML or Markdown',
    consumes: ['multipart/form-data'],
    response: UploadedItem,
    status: 201,
  }),
  export: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/export',
    capability: 'Collections.Manage',
    cookie: true,
    summary: 'The published pages as Markdown, with their attachments, in a zip that an import reads back',
    produces: ['application/zip'],
  }),
  start: route({
    method: 'POST',
    path: '/api/imports',
    capability: 'Collections.Manage',
    summary:
      'Import a zip of Markdown in the background. Send it as the multipart field `file` or as the whole body, and the options in the query or as form fields',
    query: z.object({ ...ImportOptions.shape, draft: Flag, prune: Flag, overwrite: Flag }).partial(),
    consumes: ['multipart/form-data', 'application/zip'],
    response: ImportTask,
    status: 202,
  }),
  list: route({
    method: 'GET',
    path: '/api/imports',
    capability: 'Collections.Manage',
    summary: "The tenant's imports, newest first",
    query: PageQuery,
    response: z.array(ImportSummary),
    paged: true,
  }),
  get: route({
    method: 'GET',
    path: '/api/imports/:id',
    capability: 'Collections.Manage',
    summary: 'An import with its progress and report',
    response: ImportTask,
  }),
};
