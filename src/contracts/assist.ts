import { z } from 'zod';
import { BulkTargets, Id, Time } from './common';
import { LIMITS } from './limits';
import { Provenance } from './models';
import { route } from './route';

export const ASSIST_KINDS = ['tags', 'title', 'summary', 'outline', 'quality'] as const;
export const AssistKind = z.enum(ASSIST_KINDS);
export type AssistKind = z.output<typeof AssistKind>;

export const AssistRequest = z
  .object({
    itemId: Id.optional().describe(
      "Alone: the item's draft if the caller may see it, or else its published text",
    ),
    markdown: z.string().optional().describe("Unsaved text. With itemId, it stands in for that item's"),
    title: z.string().max(LIMITS.titleLength).optional(),
    collectionId: Id.optional().describe('With markdown: where the page will stand, so that links resolve'),
    slug: z.string().max(LIMITS.slugLength).optional(),
  })
  .refine(({ itemId, markdown }) => itemId !== undefined || markdown !== undefined, {
    error: 'Send itemId or markdown',
  });
export type AssistRequest = z.output<typeof AssistRequest>;

export const QUALITY_RULES = [
  'readability',
  'long-sentence',
  'heading-skip',
  'empty-section',
  'missing-alt',
  'broken-link',
  'code-language',
  'todo',
  'secret',
  'near-duplicate',
  'wording',
] as const;

export const QualityFinding = z
  .object({
    line: z.int().describe('From 1, in the Markdown as it was sent or stored'),
    rule: z.enum(QUALITY_RULES),
    message: z.string(),
    suggestion: z.string(),
  })
  .meta({ id: 'QualityFinding' });
export type QualityFinding = z.output<typeof QualityFinding>;

export const Readability = z.object({
  words: z.int(),
  sentences: z.int(),
  score: z.number().nullable().describe("Flesch's reading ease, 0 to 100; null unless the text is English"),
  grade: z.number().nullable().describe('The Flesch–Kincaid grade'),
});
export type Readability = z.output<typeof Readability>;

export const OutlineEntry = z.object({ level: z.int(), text: z.string() });
export type OutlineEntry = z.output<typeof OutlineEntry>;

const RESULTS = {
  tags: Provenance.extend({ tags: z.array(z.string()) }),
  title: Provenance.extend({ title: z.string() }),
  summary: Provenance.extend({ summary: z.string() }),
  outline: Provenance.extend({ outline: z.array(OutlineEntry) }),
  quality: Provenance.extend({ findings: z.array(QualityFinding), readability: Readability }),
};
export type AssistResult<Kind extends AssistKind = AssistKind> = z.output<(typeof RESULTS)[Kind]>;

const Stored = z.object({
  itemId: Id,
  version: z.int().describe('The version that it was made from'),
  stale: z.boolean().describe('The text has changed since'),
  createdAt: Time,
});

export const Suggestion = z
  .discriminatedUnion('kind', [
    Stored.extend({ kind: z.literal('tags'), ...RESULTS.tags.shape }),
    Stored.extend({ kind: z.literal('title'), ...RESULTS.title.shape }),
    Stored.extend({ kind: z.literal('summary'), ...RESULTS.summary.shape }),
    Stored.extend({ kind: z.literal('outline'), ...RESULTS.outline.shape }),
    Stored.extend({ kind: z.literal('quality'), ...RESULTS.quality.shape }),
  ])
  .meta({ id: 'AssistSuggestion' });
export type Suggestion = z.output<typeof Suggestion>;

export const AssistBatch = BulkTargets.extend({ kinds: z.array(AssistKind).min(1).max(5).optional() });
export type AssistBatch = z.output<typeof AssistBatch>;

const ASSIST = { method: 'POST', capability: 'AI.Assist', safe: true, body: AssistRequest } as const;

export const assistRoutes = {
  tags: route({ ...ASSIST, path: '/api/assist/tags', summary: 'Suggest tags', response: RESULTS.tags }),
  title: route({ ...ASSIST, path: '/api/assist/title', summary: 'Suggest a title', response: RESULTS.title }),
  summary: route({
    ...ASSIST,
    path: '/api/assist/summary',
    summary: 'Sum up a page',
    response: RESULTS.summary,
  }),
  outline: route({
    ...ASSIST,
    path: '/api/assist/outline',
    summary: 'Suggest headings',
    response: RESULTS.outline,
  }),
  quality: route({
    ...ASSIST,
    path: '/api/assist/quality',
    summary: 'Check a page, line by line',
    response: RESULTS.quality,
  }),
  batch: route({
    method: 'POST',
    path: '/api/assist/batch',
    capability: 'AI.Assist',
    summary: 'Queue assists for items that the caller may edit; the results become their suggestions',
    body: AssistBatch,
    response: z.object({ queued: z.int() }),
    status: 202,
  }),
  suggestions: route({
    method: 'GET',
    path: '/api/items/:id/suggestions',
    capability: 'AI.Assist',
    summary: "An item's latest suggestion of each kind, for those who may edit it",
    response: z.array(Suggestion),
  }),
  dismiss: route({
    method: 'DELETE',
    path: '/api/items/:id/suggestions/:kind',
    capability: 'AI.Assist',
    summary: 'Put a suggestion away, once it is accepted or unwanted',
  }),
};
