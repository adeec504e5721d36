import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Response } from 'supertest';
import { ROUTES } from '../../../src/contracts';
import { can } from '../../../src/contracts/roles';
import type { Route } from '../../../src/contracts/route';
import { type Caller, ok, PNG, signIn, unique } from '../../support/api';
import { ROOT, sharedHub } from '../../support/hub';
import { addTenant, inTenant, type TestTenant } from '../../support/tenant';
import { furnish, THINGS, type Ids } from './furnish';
import { plainRequest, probesOf, type Request } from './requests';

/** Never sent by our tenant, and in every text of theirs. */
const PLANTED = unique();
/** Stands beside it everywhere, so that asking for this would bring the other to light. */
const BAIT = unique();
const NEVER_MADE = Object.fromEntries(THINGS.map((thing) => [thing, randomBytes(12).toString('hex')])) as Ids;

const named = (routes: Route[]): [string, Route][] =>
  routes.map((route) => [`${route.method} ${route.path}`, route]);
const OF_TENANTS = ROUTES.filter(
  ({ capability }) => capability !== 'System.Admin' && capability !== 'Service.Read',
);
const READS_BY_ID = OF_TENANTS.filter((route) => route.method === 'GET' && route.path.includes(':'));

let us: TestTenant, them: TestTenant;
let ours: Ids, theirs: Ids;
let theirStateBefore: unknown;

function send(caller: Caller, route: Route, { path, query, body }: Request): Promise<Response> {
  const call = caller.send(route.method, path, body).query(query);
  return route.consumes ? call.attach('file', PNG, 'pixel.png') : call;
}

function textOf(response: Response): string {
  return JSON.stringify(response.headers) + (response.text ?? String(response.body));
}

function gist({ status, body }: Response): unknown {
  const { code, detail } = body as { code?: string; detail?: string };
  return {
    status,
    code,
    detail: detail?.replace(/[0-9a-f]{24}/g, 'ID'),
    rows: Array.isArray(body) && body.length,
  };
}

function expectNothingOfTheirs(request: Request, response: Response): void {
  const unsent = [them.id, them.admin.id, ...Object.values(theirs)].filter(
    (id) => !JSON.stringify(request).includes(id),
  );
  const leaked = [PLANTED, ...unsent].filter((secret) => textOf(response).includes(secret));
  expect({ request, leaked, failed: response.status >= 500 }).toEqual({ request, leaked: [], failed: false });
}

/** Work in the background may still add to what is left out here. */
async function theirState(): Promise<unknown> {
  const paths = READS_BY_ID.filter((route) => !/related|suggestions/.test(route.path)).map((route) =>
    plainRequest(route, theirs, BAIT),
  );
  const lists = ['/api/audit', '/api/user/api-key', '/api/user/models'].map((path) => ({ path, query: {} }));
  const answers = await Promise.all(
    [...paths, ...lists].map(({ path, query }) => them.admin.get(path, query)),
  );
  return answers.map(({ status, text }) => (status === 200 ? text : status));
}

beforeAll(async () => {
  const superAdmin = await signIn();
  [us, them] = [await addTenant(superAdmin), await addTenant(superAdmin, PLANTED)];
  [ours, theirs] = await Promise.all([
    furnish(us.admin, `${unique()} ${unique()}`),
    furnish(them.admin, `${BAIT} ${PLANTED}`),
  ]);
  theirStateBefore = await theirState();
});

test('the other tenant reads its own things by the same requests, and finds the planted word', async () => {
  const refused = [];
  for (const route of READS_BY_ID.filter(({ path }) => !path.endsWith('/page'))) {
    const own = route.path.startsWith('/api/user/models')
      ? { ...theirs, tenantModel: theirs.ownModel }
      : theirs;
    const { status } = await send(them.admin, route, plainRequest(route, own, BAIT));
    if (status !== 200) refused.push(`${route.path} ${status}`);
  }
  expect(refused).toEqual([]);
  for (const path of ['/api/search', '/api/search/suggest', '/api/scope-search']) {
    expect(JSON.stringify(await ok(them.admin.get(path, { q: BAIT })))).toContain(PLANTED);
  }
});

test.each(named(OF_TENANTS))(
  "%s answers another tenant's ids as ids that were never made",
  async (_, route) => {
    const callers = [
      inTenant(us.admin, them.slug),
      ...(can({ role: 'anonymous' }, route.capability) ? [us.anonymous] : []),
    ];
    for (const caller of callers) {
      for (const probe of probesOf(route, ours, BAIT)) {
        const request = probe.request(theirs);
        expect([
          route.query?.safeParse(request.query).error,
          route.body?.safeParse(request.body).error,
        ]).toEqual([undefined, undefined]);
        const response = await send(caller, route, request);
        expectNothingOfTheirs(request, response);
        expect([request, gist(response)]).toEqual([
          request,
          gist(await send(caller, route, probe.request(NEVER_MADE))),
        ]);
        if (probe.place === 'path') expect([request, response.status]).toEqual([request, 404]);
      }
      // A change to one of our own things would tell nothing, and take it from the tests that follow.
      if (route.method !== 'GET' && route.path.includes(':')) continue;
      for (const text of [BAIT, PLANTED.slice(0, -1)]) {
        const request = plainRequest(route, ours, text);
        expectNothingOfTheirs(request, await send(caller, route, request));
      }
    }
  },
);

test.each(named(ROUTES.filter((route) => !OF_TENANTS.includes(route))))(
  '%s tells a tenant admin nothing of another tenant',
  async (_, route) => {
    const request = { path: route.path.replace(/:\w+/g, them.id), query: {} };
    const response = await send(inTenant(us.admin, them.slug), route, request);
    expectNothingOfTheirs(request, response);
    if (route.capability === 'System.Admin') expect(response.status).toBe(403);
  },
);

test.each([
  ['search', () => ({ query: BAIT })],
  ['search', () => ({ query: BAIT, collection: theirs.collection })],
  ['read_item', () => ({ id: theirs.item })],
  ['list_collections', () => ({})],
])("the MCP tool %s gives a tenant's things to that tenant alone", async (name, input) => {
  const message = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input() } };
  const answerTo = async (caller: Caller): Promise<string> =>
    (await caller.post('/mcp', message).set('Accept', 'application/json, text/event-stream')).text;
  expect(await answerTo(them.admin)).toContain(PLANTED);
  expect(await answerTo(inTenant(us.admin, them.slug))).not.toContain(PLANTED);
});

test("all those calls leave the other tenant's things as they were", async () => {
  expect(await theirState()).toEqual(theirStateBefore);
});

test('every table but those about the whole hub has a tenant column', async () => {
  const folder = path.join(ROOT, 'database/sql');
  const source = readdirSync(folder).map((file) => readFileSync(path.join(folder, file), 'utf8'));
  const tables = [...source.join('\n').matchAll(/(?:CREATE TABLE IF NOT EXISTS|ALTER TABLE) (\w+)/g)].map(
    ([, name]) => name,
  );
  const without = await sharedHub().query(
    `SELECT name FROM unnest($1::text[]) AS name WHERE to_regclass(name) IS NOT NULL
    EXCEPT SELECT table_name FROM information_schema.columns WHERE column_name = 'tenant_id' ORDER BY 1`,
    [tables],
  );
  expect(without).toEqual([{ name: 'item_changes_start' }, { name: 'search_models' }, { name: 'tenants' }]);
});
