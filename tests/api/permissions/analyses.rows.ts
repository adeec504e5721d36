import { ok } from '../../support/api';
import { addShelf } from '../../support/tenant';
import type { Request, Row, World } from './table';

const OPEN = { name: 'Audit', visibility: 'tenant' };

async function add({ author }: World, path: string, body?: object): Promise<string> {
  return (await ok<{ id: string }>(author.post(path, body))).id;
}

async function emptyScope({ author }: World): Promise<object> {
  return { kind: 'shelf', id: (await addShelf(author, [], OPEN)).id };
}

async function newReview(world: World): Promise<Request> {
  return { body: { ...OPEN, scope: await emptyScope(world), questions: ['Who?'] } };
}

async function newWorkflow(world: World): Promise<Request> {
  return {
    body: { ...OPEN, defaultScope: [await emptyScope(world)], steps: [{ kind: 'prompt', prompt: 'Who?' }] },
  };
}

async function onReview(world: World): Promise<Request> {
  return { params: { id: await add(world, '/api/tabular-reviews', (await newReview(world)).body) } };
}

async function onWorkflow(world: World): Promise<Request> {
  return { params: { id: await add(world, '/api/workflows', (await newWorkflow(world)).body) } };
}

async function onRun(world: World): Promise<Request> {
  const { params } = await onWorkflow(world);
  return { params: { ...params, runId: await add(world, `/api/workflows/${params?.id}/runs`) } };
}

async function onNote(world: World): Promise<Request> {
  return { params: { id: await add(world, '/api/notes', { title: 'Idea' }) } };
}

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/tabular-reviews',                    [401, 200, 200, 200, 200, 200]],
  ['POST /api/tabular-reviews',                   [401, 201, 201, 201, 201, 201], newReview],
  ['GET /api/tabular-reviews/:id',                [401, 200, 200, 200, 200, 200], onReview],
  ['PATCH /api/tabular-reviews/:id',              [401, 403, 200, 403, 403, 403], onReview],
  ['DELETE /api/tabular-reviews/:id',             [401, 403, 204, 403, 204, 204], onReview],
  ['GET /api/tabular-reviews/:id/rows',           [401, 200, 200, 200, 200, 200], onReview],
  ['POST /api/tabular-reviews/:id/refresh',       [401, 403, 202, 403, 403, 403], onReview],
  ['GET /api/tabular-reviews/:id/export',         [401, 200, 200, 200, 200, 200], onReview],
  ['GET /api/workflows',                          [401, 200, 200, 200, 200, 200]],
  ['POST /api/workflows',                         [401, 201, 201, 201, 201, 201], newWorkflow],
  ['GET /api/workflows/:id',                      [401, 200, 200, 200, 200, 200], onWorkflow],
  ['PATCH /api/workflows/:id',                    [401, 403, 200, 403, 403, 403], onWorkflow],
  ['DELETE /api/workflows/:id',                   [401, 403, 204, 403, 204, 204], onWorkflow],
  ['GET /api/workflows/:id/runs',                 [401, 200, 200, 200, 200, 200], onWorkflow],
  ['POST /api/workflows/:id/runs',                [401, 202, 202, 202, 202, 202], onWorkflow],
  ['GET /api/workflows/:id/runs/:runId',          [401, 404, 200, 404, 404, 404], onRun],
  ['DELETE /api/workflows/:id/runs/:runId',       [401, 404, 204, 404, 404, 404], onRun],
  ['GET /api/workflows/:id/runs/:runId/results',  [401, 404, 200, 404, 404, 404], onRun],
  ['GET /api/notes',                              [401, 200, 200, 200, 200, 200]],
  ['POST /api/notes',                             [401, 201, 201, 201, 201, 201], () => ({ body: { title: 'Idea' } })],
  ['GET /api/notes/:id',                          [401, 404, 200, 404, 404, 404], onNote],
  ['PATCH /api/notes/:id',                        [401, 404, 200, 404, 404, 404], onNote],
  ['DELETE /api/notes/:id',                       [401, 404, 204, 404, 404, 404], onNote],
  ['POST /api/notes/:id/draft',                   [401, 403, 201, 404, 404, 404], async (world) => ({ ...(await onNote(world)), body: { collectionId: world.collection.id } })],
];
