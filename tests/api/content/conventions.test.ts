import { ok } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();

test('an error is a problem document whose trace id is also a header', async () => {
  const answer = await stage.cast.author.post('/api/v1/items', { title: 5 });
  expect(answer.type).toBe('application/problem+json');
  expect(answer.body).toMatchObject({
    status: 400,
    title: 'Bad Request',
    code: 'invalid',
    traceId: answer.get('X-Request-Id'),
  });
  expect(Object.keys(answer.body.errors).sort()).toEqual(['collectionId', 'markdown', 'title']);
});

test('a body that is not JSON, or nests too deep, is refused by name', async () => {
  const send = (text: string, type = 'json') => stage.cast.author.post('/api/preview').type(type).send(text);
  expect((await send('{"markdown":')).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('Not valid JSON'),
  });
  expect((await send('['.repeat(100) + ']'.repeat(100))).body.detail).toContain('Nested deeper');
  await send('markdown=a', 'form').expect(415);
});

test('a list comes in pages, with headers that lead through them', async () => {
  for (const title of ['b', 'C', 'a']) await stage.published({ title });
  const first = await stage.cast.anonymous.get('/api/v1/items', {
    collection: stage.collectionId,
    size: 2,
    sort: 'title',
  });
  expect(first.body.map(({ title }: { title: string }) => title)).toEqual(['a', 'b']);
  expect(first.body[0]).not.toHaveProperty('markdown');
  expect(first.headers).toMatchObject({
    'x-total-count': '3',
    'x-page': '1',
    'x-page-size': '2',
    'x-total-pages': '2',
  });
  const next = /<([^>]+)>; rel="next"/.exec(first.get('Link')!)![1]!;
  expect(next).toMatch(/^\/api\/v1\/items\?/);
  expect(await ok(stage.cast.anonymous.get(next))).toMatchObject([{ title: 'C' }]);
  const query = { collection: stage.collectionId, size: 2, sort: '-title', page: 2 };
  expect(await ok(stage.cast.anonymous.post('/api/items/query', query))).toMatchObject([{ title: 'a' }]);
});

test('every term of a filter has to hold', async () => {
  const ops = await stage.published({ tags: ['Ops', 'on call'] });
  const draft = await stage.draft({ tags: ['ops'] });
  await stage.published({ tags: ['db'] });
  const matching = (filter: string) => stage.listed(stage.cast.author, { filter });
  expect(await matching('TAG:ops tag:"on call" updated>2020-01-01')).toEqual([ops.id]);
  expect(await matching('status:draft tag:ops author:me')).toEqual([draft.id]);
  expect(await matching('tag:ops updated<2020-01-01')).toEqual([]);
  expect(await matching("title:%'_")).toEqual([]);
});

test.each([
  { filter: 'colour:red' },
  { filter: 'updated<soon' },
  { filter: 'ops' },
  { sort: 'secret' },
  { size: 201 },
  { page: 0 },
])('the query %j is a 400 that names the field', async (query) => {
  const { body } = await stage.cast.anonymous.get('/api/items', query).expect(400);
  expect(Object.keys(body.errors)).toEqual(Object.keys(query));
});

test('knowledge bases are collections under another name', async () => {
  expect((await ok(stage.cast.anonymous.get(`/api/v1/knowledge-bases/${stage.collectionId}`))).id).toBe(
    stage.collectionId,
  );
});
