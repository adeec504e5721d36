import type { Status } from '../../src/contracts/service';
import { Caller, ok, signIn, unique } from '../support/api';

const anonymous = new Caller();

test('the hub says that it is alive and ready', async () => {
  expect(await ok(anonymous.get('/healthz'))).toEqual({ status: 'ok' });
  expect(await ok(anonymous.get('/readyz'))).toMatchObject({ checks: { database: 'ok', jobs: 'ok' } });
});

test('the API reference loads everything from the hub itself', async () => {
  const { text } = await anonymous.get('/api/docs').expect(200);
  const addresses = [...text.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, address]) => address!);
  expect(addresses).toHaveLength(3);
  for (const address of addresses) await anonymous.get(address).expect(200);
  await anonymous.get('/api/docs/..%2Fpackage.json').expect(404);
});

test('every reference in the OpenAPI document resolves, and no operation id repeats', async () => {
  const { body, text } = await anonymous.get('/api/openapi.json').expect(200);
  const references = new Set([...text.matchAll(/"\$ref":"#\/([^"]+)"/g)].map(([, target]) => target!));
  expect(references).toContain('components/schemas/Item');
  for (const target of references) expect(body).toHaveProperty(target.split('/'));
  const ids = [...text.matchAll(/"operationId":"([^"]+)"/g)].map(([, id]) => id);
  expect(ids).toEqual([...new Set(ids)]);
});

test('metrics name declared routes, never an id or an unknown path', async () => {
  const word = unique();
  await anonymous.get(`/api/items/${word}`).expect(404);
  await anonymous.get(`/api/${word}`).expect(404);
  const { text } = await (await signIn()).get('/metrics').expect(200);
  expect(text).toContain(
    'techdocs_http_request_duration_seconds_count{method="GET",route="/api/items/:id",status="404"}',
  );
  expect(text).toContain('techdocs_jobs{queue="publish-due",state="waiting"}');
  expect(text).toContain('techdocs_database_up 1');
  expect(text).not.toContain(word);
});

test('the status counts the requests to each route, with their p50 and p95', async () => {
  const admin = await signIn();
  const health = async (): Promise<NonNullable<Status['latency']>[number]> => {
    await anonymous.get('/healthz');
    const { latency } = await ok<Status>(admin.get('/api/admin/status'));
    return latency!.find(({ route }) => route === 'GET /healthz')!;
  };
  const [before, after] = [await health(), await health()];
  expect(after.count).toBe(before.count + 1);
  expect(after.p95).toBeGreaterThanOrEqual(after.p50);
});
