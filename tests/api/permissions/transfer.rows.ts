import type { Visibility } from '../../../src/contracts/collections';
import { addCollection, ok } from '../../support/api';
import { zipOf } from '../../support/folders';
import type { Request, Row, World } from './table';

async function upload(world: World): Promise<Required<Pick<Request, 'query' | 'file'>>> {
  const bytes = await zipOf({ 'imported.md': '# Imported' });
  return { query: { collection: world.collection.id }, file: { name: 'docs.zip', bytes } };
}

async function onTask(world: World): Promise<Request> {
  const { query, file } = await upload(world);
  const { id } = await ok<{ id: string }>(
    world.moderator.post('/api/imports').query(query).attach('file', file.bytes, file.name),
  );
  return { params: { id } };
}

function intoCollection(visibility: Visibility) {
  return async ({ moderator }: World): Promise<Request> => ({
    params: { id: (await addCollection(moderator, { visibility })).id },
    file: { name: 'notes.md', bytes: Buffer.from('# Notes') },
  });
}

export const rows: Row[] = [
  ['POST /api/collections/:id/files', [401, 403, 201, 201, 201, 201], intoCollection('public')],
  ['POST /api/collections/:id/files', [401, 403, 404, 404, 201, 201], intoCollection('restricted')],
  [
    'GET /api/collections/:idOrSlug/export',
    [401, 403, 403, 403, 200, 200],
    async ({ moderator }) => ({ params: { idOrSlug: (await addCollection(moderator)).slug } }),
  ],
  ['POST /api/imports', [401, 403, 403, 403, 202, 202], upload],
  ['GET /api/imports', [401, 403, 403, 403, 200, 200]],
  ['GET /api/imports/:id', [401, 403, 403, 403, 200, 200], onTask],
];
