import { z } from 'zod';
import { BulkResults, BulkTargets, Id, ListQuery, Note, StrictQuery, VersionNumber } from './common';
import { EditableFields, Item, ItemSummary } from './items';
import { route } from './route';

export const DraftEdit = z.strictObject({
  snapshot: EditableFields.default({}),
  note: Note.optional(),
  version: VersionNumber.optional().describe('The version that this is based on; or send If-Match'),
});
export type DraftEdit = z.output<typeof DraftEdit>;

export const StepOptions = z.object({ note: Note.optional(), version: VersionNumber.optional() });
export type StepOptions = z.output<typeof StepOptions>;

export const ApproveOptions = z.strictObject({
  ...StepOptions.shape,
  transform: EditableFields.optional(),
  targetSet: z.enum(['root', 'moderation.approved']).optional(),
  publishAt: z.iso.datetime({ offset: true }).optional(),
  force: z.boolean().optional(),
});
export type ApproveOptions = z.output<typeof ApproveOptions>;

export const ReturnOptions = StepOptions.extend({ reason: Note.trim().min(1) });
export const RejectOptions = ReturnOptions.extend({ final: z.boolean().default(true) });
export type RejectOptions = z.output<typeof RejectOptions>;

const Versions = z
  .record(Id, VersionNumber)
  .optional()
  .describe('By item id, the version that was read; a changed one is refused');

const Side = z.string().regex(/^(draft|published|[1-9]\d{0,8})$/, {
  error: 'Use draft, published or a version number',
});

export const Diff = z
  .object({
    source: z.int().nullable().describe('The version proposed'),
    target: z.int().nullable().describe('The version that it is compared with; null when none is live'),
    fields: z.array(z.object({ field: z.string(), from: z.unknown(), to: z.unknown() })),
    hunks: z.array(
      z.object({
        fromLine: z.int(),
        toLine: z.int(),
        parts: z.array(z.object({ type: z.enum(['same', 'added', 'removed']), text: z.string() })),
      }),
    ),
  })
  .meta({ id: 'Diff' });
export type Diff = z.output<typeof Diff>;

const step = { method: 'POST', query: StrictQuery, body: StepOptions } as const;

export const moderationRoutes = {
  openDraft: route({
    method: 'POST',
    path: '/api/items/:id/draft',
    capability: 'Content.EditOwn',
    summary: 'Open a draft of a published item',
    body: DraftEdit,
    response: Item,
    status: 201,
  }),
  saveDraft: route({
    method: 'PATCH',
    path: '/api/items/:id/draft',
    capability: 'Content.EditOwn',
    summary: 'Save the open draft as a new version',
    body: DraftEdit,
    response: Item,
  }),
  getDraft: route({
    method: 'GET',
    path: '/api/items/:id/draft',
    capability: 'Content.EditOwn',
    summary: 'Read the open draft',
    response: Item,
  }),
  getWorkingCopy: route({
    method: 'GET',
    path: '/api/items/:id/working',
    capability: 'Content.EditOwn',
    summary:
      'What an editor starts from: the open draft if the caller may see it, else the published or archived version',
    response: Item,
  }),
  discardDraft: route({
    ...step,
    method: 'DELETE',
    path: '/api/items/:id/draft',
    capability: 'Content.EditOwn',
    summary: 'Discard the open draft. An item that was never published goes to the trash',
  }),
  submit: route({
    ...step,
    path: '/api/items/:id/draft/submit',
    capability: 'Content.Submit',
    summary: 'Submit the draft for review',
  }),
  withdraw: route({
    ...step,
    path: '/api/items/:id/draft/withdraw',
    capability: 'Content.Submit',
    summary: 'Take the draft back from review',
  }),
  reviewQueue: route({
    method: 'GET',
    path: '/api/items/moderation/review-queue',
    capability: 'Moderation.Queue',
    summary: 'Submitted items, oldest first',
    query: ListQuery.extend({ collection: Id.optional(), tag: z.string().max(200).optional() }),
    response: z.array(ItemSummary),
    paged: true,
  }),
  diff: route({
    method: 'GET',
    path: '/api/items/:id/diff',
    capability: 'Content.EditOwn',
    summary: 'What would change, to the word, if source replaced target',
    query: z.object({ source: Side.default('draft'), target: Side.default('published') }),
    response: Diff,
  }),
  approve: route({
    ...step,
    path: '/api/items/:id/moderate/approve',
    capability: 'Moderation.Approve',
    summary: 'Publish the submitted version, or stage or schedule it',
    body: ApproveOptions,
  }),
  publish: route({
    ...step,
    path: '/api/items/:id/moderate/publish',
    capability: 'Moderation.Publish',
    summary: 'Publish an approved version',
    body: StepOptions.extend({ force: z.boolean().optional() }),
  }),
  archive: route({
    ...step,
    path: '/api/items/:id/moderate/archive',
    capability: 'Moderation.Publish',
    summary: "Take a published item out of readers' sight",
  }),
  unarchive: route({
    ...step,
    path: '/api/items/:id/moderate/unarchive',
    capability: 'Moderation.Publish',
    summary: 'Publish an archived item again',
  }),
  return: route({
    ...step,
    path: '/api/items/:id/moderate/return',
    capability: 'Moderation.Return',
    summary: 'Send a submission back to its author',
    body: ReturnOptions,
  }),
  reject: route({
    ...step,
    path: '/api/items/:id/moderate/reject',
    capability: 'Moderation.Reject',
    summary: 'Reject a submission; a final rejection locks it until it is reopened',
    body: RejectOptions,
  }),
  reopen: route({
    ...step,
    path: '/api/items/:id/moderate/reopen',
    capability: 'Moderation.Reopen',
    summary: 'Lift a final rejection',
  }),
  bulkApprove: route({
    ...step,
    path: '/api/items/moderation/approve',
    capability: 'Moderation.Approve',
    summary: 'Approve many submissions: 204 when all succeed, else 207',
    body: BulkTargets.extend({
      options: ApproveOptions.omit({ version: true }).extend({ versions: Versions }).default({}),
    }),
    response: BulkResults,
    status: 207,
  }),
  bulkReject: route({
    ...step,
    path: '/api/items/moderation/reject',
    capability: 'Moderation.Reject',
    summary: 'Reject or return many submissions: 204 when all succeed, else 207',
    body: BulkTargets.extend({
      options: RejectOptions.omit({ version: true }).extend({ versions: Versions }),
    }),
    response: BulkResults,
    status: 207,
  }),
};
