import type { Test } from 'supertest';
import { Caller, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub, PASSWORD } from '../support/hub';

const LIMIT = '2';
const METRICS_TOKEN = 'a-token-for-the-scraper';
const hub = new Hub({
  TECHDOCS_EMBEDDING_MODEL: 'off',
  TECHDOCS_SIGN_IN_FAILURES: LIMIT,
  TECHDOCS_SEARCHES_PER_MINUTE: LIMIT,
  TECHDOCS_BUILTIN_CALLS_PER_MINUTE: LIMIT,
  TECHDOCS_PUBLIC_QUESTIONS_PER_MINUTE: '1',
  TECHDOCS_METRICS_TOKEN: METRICS_TOKEN,
  TECHDOCS_PROXY_HOPS: '1',
});

/** A proxy appends the address that it saw to whatever the client sent. */
function from(forwardedFor: string): Caller {
  return new Caller(hub.url, { 'X-Forwarded-For': forwardedFor });
}

const search = (caller: Caller): Test => caller.get('/api/search', { q: 'x', mode: 'keyword' });
const signInWith = (caller: Caller, password: string): Test =>
  caller.post('/api/auth/local', { identifier: ADMIN_EMAIL, password });

async function statuses(calls: Test[]): Promise<number[]> {
  const found: number[] = [];
  for (const call of calls) found.push((await call).status);
  return found;
}

beforeAll(() => hub.start());
afterAll(() => hub.remove());

describe('behind one proxy', () => {
  test('failed sign-ins lock out one address, whatever it claims to be, and no other', async () => {
    const guesses = ['a', 'b', 'c'].map((claim) => signInWith(from(`${claim}, 192.0.2.1`), 'wrong'));
    expect(await statuses(guesses)).toEqual([400, 400, 429]);
    await from('192.0.2.1').post('/admin/login', { email: ADMIN_EMAIL, password: PASSWORD }).expect(429);
    await signInWith(from('192.0.2.2'), PASSWORD).expect(200);
  });

  test('searches are counted for each address, and a refusal says how long to wait', async () => {
    expect(await statuses(['a', 'b'].map((claim) => search(from(`${claim}, 192.0.2.1`))))).toEqual([
      200, 200,
    ]);
    const refused = await search(from('192.0.2.1')).expect(429).expect('Retry-After', /^\d+$/);
    expect(refused.body).toMatchObject({ code: 'rate_limited' });
    await search(from('192.0.2.2')).expect(200);
  });

  test("a member's questions are counted from any address", async () => {
    const admin = await signIn(ADMIN_EMAIL, hub.url);
    const questions = [1, 2, 3].map((last) =>
      admin.post('/api/chat', { message: 'Why?' }).set('X-Forwarded-For', `192.0.2.${last}`),
    );
    expect(await statuses(questions)).toEqual([200, 200, 429]);
  });

  test('questions without signing in are limited by address', async () => {
    await (await signIn(ADMIN_EMAIL, hub.url)).put('/api/admin/settings', { publicChat: true }).expect(200);
    const questions = [1, 1, 2].map((last) => from(`192.0.2.${last}`).post('/api/chat', { message: 'Why?' }));
    expect(await statuses(questions)).toEqual([200, 429, 200]);
  });

  test("the scraper's token opens the metrics, which count the refusals, and nothing else", async () => {
    const scraper = new Caller(hub.url, { Authorization: `Bearer ${METRICS_TOKEN}` });
    expect((await scraper.get('/metrics').expect(200)).text).toContain(
      '_count{method="GET",route="/api/search",status="429"} 1',
    );
    await scraper.get('/api/admin/status').expect(401);
    await scraper.get('/metrics').set('Authorization', `Bearer ${METRICS_TOKEN}x`).expect(401);
  });
});

test('with no proxy, X-Forwarded-For buys no further requests', async () => {
  await hub.stop();
  hub.settings.TECHDOCS_PROXY_HOPS = '0';
  await hub.start();
  expect(await statuses([1, 2, 3].map((last) => search(from(`192.0.2.${last}`))))).toEqual([200, 200, 429]);
});
