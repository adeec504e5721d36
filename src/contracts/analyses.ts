import { z } from 'zod';
import { AssistKind } from './assist';
import { CitedAnswer, NamedScope } from './chat';
import { Id, ListQuery, Name, PageQuery, Time } from './common';
import { LIMITS } from './limits';
import { route } from './route';
import { Scope, Scopes } from './search';

export const Outcome = CitedAnswer.extend({
  status: z.enum(['pending', 'done', 'failed']).describe('When it failed, `answer` names the cause'),
});
export type Outcome = z.output<typeof Outcome>;

const Progress = {
  status: z.enum(['running', 'done']),
  progress: z.object({ done: z.int().describe('Failures count too'), failed: z.int(), total: z.int() }),
};
export type Progress = z.output<z.ZodObject<typeof Progress>>;

const Visibility = z.enum(['private', 'tenant']);
export type AnalysisVisibility = z.output<typeof Visibility>;

const Question = z.string().trim().min(1).max(LIMITS.questionLength);
const PageLink = z.object({ itemId: Id, title: z.string(), url: z.string() });

export const TabularReview = z
  .object({
    id: Id,
    name: z.string(),
    visibility: Visibility,
    ownerId: Id,
    scope: NamedScope,
    columns: z.array(z.object({ id: Id, question: z.string() })),
    visibleCount: z.int().describe('Rows that the caller may read; progress counts only their cells'),
    totalCount: z.int(),
    ...Progress,
    can: z.array(z.enum(['edit', 'refresh', 'delete'])),
    createdAt: Time,
    refreshedAt: Time,
  })
  .meta({ id: 'TabularReview' });
export type TabularReview = z.output<typeof TabularReview>;

export const ReviewRow = PageLink.extend({
  cells: z
    .array(Outcome.extend({ columnId: Id, stale: z.boolean().describe('The page has changed since') }))
    .describe('In the order of the columns'),
}).meta({ id: 'ReviewRow' });
export type ReviewRow = z.output<typeof ReviewRow>;

const ReviewFields = z.object({
  name: Name,
  visibility: Visibility,
  scope: Scope.describe('A shelf or a collection'),
  questions: z.array(Question).min(1).max(LIMITS.reviewColumns).describe('One for each column'),
});
export const NewReview = ReviewFields.partial({ visibility: true });
export type NewReview = z.output<typeof NewReview>;
export const ReviewChange = ReviewFields.partial().strict();
export type ReviewChange = z.output<typeof ReviewChange>;

export const WorkflowStep = z
  .discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('prompt'),
      prompt: Question,
      perItem: z.boolean().default(false).describe('Ask each item by itself, not the scope as a whole'),
    }),
    z.strictObject({ kind: z.literal('assist'), assist: AssistKind }),
  ])
  .meta({ id: 'WorkflowStep' });
export type WorkflowStep = z.output<typeof WorkflowStep>;

export const Workflow = z
  .object({
    id: Id,
    name: z.string(),
    description: z.string(),
    visibility: Visibility,
    ownerId: Id,
    steps: z.array(WorkflowStep),
    defaultScope: z.array(NamedScope),
    can: z.array(z.enum(['run', 'edit', 'delete'])),
    createdAt: Time,
    updatedAt: Time,
  })
  .meta({ id: 'Workflow' });
export type Workflow = z.output<typeof Workflow>;

const WorkflowFields = z.object({
  name: Name,
  description: z.string().max(LIMITS.descriptionLength),
  visibility: Visibility,
  steps: z.array(WorkflowStep).min(1).max(LIMITS.workflowSteps),
  defaultScope: Scopes.describe('A union. When it is empty, each run has to name its scopes'),
});
export const NewWorkflow = WorkflowFields.partial({
  description: true,
  visibility: true,
  defaultScope: true,
});
export type NewWorkflow = z.output<typeof NewWorkflow>;
export const WorkflowChange = WorkflowFields.partial().strict();
export type WorkflowChange = z.output<typeof WorkflowChange>;

export const WorkflowRun = z
  .object({
    id: Id,
    workflowId: Id,
    steps: z.array(WorkflowStep).describe('As they were when the run began'),
    scopes: z.array(NamedScope),
    ...Progress,
    createdAt: Time,
  })
  .meta({ id: 'WorkflowRun' });
export type WorkflowRun = z.output<typeof WorkflowRun>;

export const RunResult = Outcome.extend({
  step: z.int().describe("Its place in the run's steps, from 0"),
  item: PageLink.nullable().describe('Null for a prompt put to the whole scope'),
}).meta({ id: 'RunResult' });
export type RunResult = z.output<typeof RunResult>;

export const reviewRoutes = {
  list: route({
    method: 'GET',
    path: '/api/tabular-reviews',
    capability: 'Shelves.Use',
    summary: "The caller's reviews and those open to the tenant. Filter by name, visibility, mine",
    query: ListQuery,
    response: z.array(TabularReview),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/tabular-reviews',
    capability: 'Shelves.Use',
    summary: 'Ask every item of a shelf or collection the same questions, in the background',
    body: NewReview,
    response: TabularReview,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/tabular-reviews/:id',
    capability: 'Shelves.Use',
    summary: 'A review with its progress',
    response: TabularReview,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/tabular-reviews/:id',
    capability: 'Shelves.Use',
    summary: 'Change a review. An unchanged question keeps its answers; a new scope refreshes the rows',
    body: ReviewChange,
    response: TabularReview,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/tabular-reviews/:id',
    capability: 'Shelves.Use',
    summary: 'Delete a review',
  }),
  rows: route({
    method: 'GET',
    path: '/api/tabular-reviews/:id/rows',
    capability: 'Shelves.Use',
    summary: 'The rows that the caller may read, with their answers',
    query: PageQuery,
    response: z.array(ReviewRow),
    paged: true,
  }),
  refresh: route({
    method: 'POST',
    path: '/api/tabular-reviews/:id/refresh',
    capability: 'Shelves.Use',
    summary: 'Take the rows from the scope again, and answer what is new, changed or failed',
    response: TabularReview,
    status: 202,
  }),
  export: route({
    method: 'GET',
    path: '/api/tabular-reviews/:id/export',
    capability: 'Shelves.Use',
    cookie: true,
    summary: 'The rows that the caller may read, as CSV',
    produces: ['text/csv'],
  }),
};

export const workflowRoutes = {
  list: route({
    method: 'GET',
    path: '/api/workflows',
    capability: 'Shelves.Use',
    summary: "The caller's workflows and those open to the tenant. Filter by name, visibility, mine",
    query: ListQuery,
    response: z.array(Workflow),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/workflows',
    capability: 'Shelves.Use',
    summary: 'Save prompts and assists to run again',
    body: NewWorkflow,
    response: Workflow,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/workflows/:id',
    capability: 'Shelves.Use',
    summary: 'Read a workflow',
    response: Workflow,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/workflows/:id',
    capability: 'Shelves.Use',
    summary: 'Change a workflow; past runs keep their steps',
    body: WorkflowChange,
    response: Workflow,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/workflows/:id',
    capability: 'Shelves.Use',
    summary: 'Delete a workflow with its runs',
  }),
  listRuns: route({
    method: 'GET',
    path: '/api/workflows/:id/runs',
    capability: 'Shelves.Use',
    summary: "The caller's own runs, newest first",
    query: PageQuery,
    response: z.array(WorkflowRun),
    paged: true,
  }),
  run: route({
    method: 'POST',
    path: '/api/workflows/:id/runs',
    capability: 'Shelves.Use',
    summary: 'Run a workflow in the background, on what the caller may read. Assists need AI.Assist',
    body: z.strictObject({ scopes: Scopes.min(1).optional().describe('In place of the default scope') }),
    response: WorkflowRun,
    status: 202,
  }),
  getRun: route({
    method: 'GET',
    path: '/api/workflows/:id/runs/:runId',
    capability: 'Shelves.Use',
    summary: 'A run with its progress',
    response: WorkflowRun,
  }),
  deleteRun: route({
    method: 'DELETE',
    path: '/api/workflows/:id/runs/:runId',
    capability: 'Shelves.Use',
    summary: 'Stop a run and delete its results',
  }),
  results: route({
    method: 'GET',
    path: '/api/workflows/:id/runs/:runId/results',
    capability: 'Shelves.Use',
    summary: "A run's results, less those drawn from pages that the caller can no longer read",
    query: PageQuery,
    response: z.array(RunResult),
    paged: true,
  }),
};
