import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import {
  addCollection,
  addDraft,
  addMember,
  addPublished,
  ok,
  signIn,
  upload,
  type Caller,
} from '../../support/api';
import { ADMIN_EMAIL, createDatabase, Hub } from '../../support/hub';
import { ModelServer } from '../../support/model-server';
import { valueFor, type Context, type Schema } from './values';

type Content = Record<string, { schema?: Schema }>;
interface Operation {
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}
interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; responses: { Problem: { content: Content } } };
}

const SEED = Number(process.env.FUZZ_SEED ?? 20_260_101);
const RUNS = Number(process.env.FUZZ_RUNS ?? 15);
/** Things are made before they are read and changed, and deleted last. */
const ORDER = ['post', 'get', 'put', 'patch', 'delete'];
const WORDS: Record<string, string[]> = {
  filter: [
    'tag:a',
    'status:draft',
    'title:"%"',
    'created<0000-01-01',
    'updated>=2026-01-01T00:00:00+23:59',
    'role:reader',
  ],
  sort: ['-createdAt', 'title,-updatedAt', 'name'],
  n: ['1', '2'],
  version: ['1', '2'],
};

let models: ModelServer;
let hub: Hub;
let admin: Caller;
/** Ids by the path of the list that they belong to. */
const ids = new Map<string, string[]>();

function remember(list: string, id: unknown): void {
  if (typeof id === 'string') ids.set(list, [...(ids.get(list) ?? []), id].slice(0, 8));
}

function knownFor(template: string, field: string): string[] {
  if (Object.hasOwn(WORDS, field)) return WORDS[field]!;
  const inPath = template.indexOf(`/{${field}}`);
  if (/^collection/.test(field)) return ids.get('/api/collections')!;
  if (/^member/.test(field)) return ids.get('/api/admin/members')!;
  if (/^(ids|itemIds?)$/.test(field)) return ids.get('/api/items')!;
  if (inPath >= 0) return ids.get(template.slice(0, inPath)) ?? [];
  return /(^id|Ids?)$/.test(field) ? [...ids.values()].flat() : [];
}

/** A slash or a dot segment would lead to another route. */
function encoded(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return encodeURIComponent(Buffer.from(text.slice(0, 600)).toString()).replace(/^\.*$/, '-');
}

function requests(
  template: string,
  operation: Operation,
  context: Context,
): fc.Arbitrary<{ path: string; body?: unknown }> {
  const values = operation.parameters.map(({ name, schema, required }) =>
    required
      ? valueFor(schema, name, context)
      : fc.option(valueFor(schema, name, context), { freq: 2, nil: undefined }),
  );
  const bodySchema = operation.requestBody?.content['application/json']?.schema;
  return fc
    .tuple(bodySchema ? valueFor(bodySchema, '', context) : fc.constant(undefined), ...values)
    .map(([body, ...given]) => {
      let path = `${template}?`;
      operation.parameters.forEach(({ name, in: place }, index) => {
        if (place === 'path') path = path.replace(`{${name}}`, () => encoded(given[index]));
        else if (given[index] !== undefined) path += `${name}=${encoded(given[index])}&`;
      });
      return { path, body };
    });
}

beforeAll(async () => {
  models = await ModelServer.start();
  const server = process.env.TECHDOCS_TEST_DATABASE_URL;
  hub = await new Hub({
    ...(server && { DATABASE_URL: await createDatabase(server) }),
    TECHDOCS_EMBEDDING_MODEL: 'off',
    TECHDOCS_MODEL_HOSTS: models.url,
    TECHDOCS_MODEL_RETRIES: '0',
    TECHDOCS_MODEL_CALLS_PER_MINUTE: '100000',
  }).start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
  const collectionId = (await addCollection(admin)).id;
  remember('/api/collections', collectionId);
  remember('/api/admin/members', (await addMember(admin, 'author')).id);
  for (let round = 0; round < 2; round += 1) {
    const items = [
      await addPublished(admin, admin, { collectionId }),
      await addDraft(admin, { collectionId }),
      await addDraft(admin, { collectionId }),
    ];
    for (const { id } of items) remember('/api/items', id);
    await ok(admin.post(`/api/items/${items[1]!.id}/draft/submit`));
    remember('/api/attachments', (await ok<{ id: string }>(upload(admin, items[2]!.id))).id);
  }
});

afterAll(() => Promise.all([hub.remove(), models.stop()]));

test('no request drawn from the OpenAPI document gets a 500, or an answer outside the document', async () => {
  const { paths, components } = await ok<Document>(admin.get('/api/openapi.json'));
  const ajv = addFormats(new Ajv({ strict: false })).addSchema({ components }, 'api');
  const operations = ORDER.flatMap((method) =>
    Object.entries(paths).flatMap(([template, { [method]: operation }]) =>
      operation ? [{ method, template, operation }] : [],
    ),
  );
  const faults = new Map<string, string>();
  const succeeded = new Set<Operation>();

  for (const { method, template, operation } of operations) {
    const context = {
      schemas: components.schemas,
      known: (field: string) => knownFor(template, field),
      modelServer: models.url,
    };
    const runs = operation.parameters.length > 0 || operation.requestBody ? RUNS : 1;
    for (const { path, body } of fc.sample(requests(template, operation, context), {
      seed: SEED,
      numRuns: runs,
    })) {
      const answer = await admin.send(method, path).type('json').send(JSON.stringify(body));
      const fault = (what: string): unknown =>
        faults.set(`${method} ${template}: ${what}`, `${path} ${JSON.stringify(body)}`.slice(0, 500));
      const declared =
        operation.responses[answer.status] ??
        (answer.status >= 400 ? components.responses.Problem : undefined);
      const schema = declared?.content?.[answer.type]?.schema;
      if (answer.status === 500 || answer.status === 401) fault(answer.status.toString());
      else if (answer.status >= 300 && answer.status < 400) continue;
      else if (!declared || (declared.content && !answer.type)) fault(`${answer.status} is not declared`);
      else if (answer.status >= 400 && !declared.content?.[answer.type])
        fault(`a refusal came as ${answer.type}`);
      else if (
        schema &&
        !ajv.validate(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/')) as object, answer.body)
      )
        fault(ajv.errorsText());
      if (answer.ok) succeeded.add(operation);
      if (method === 'post' && answer.ok) remember(template, (answer.body as { id?: unknown }).id);
    }
  }

  const logged = hub.output.split('\n').filter((line) => line.includes('"level":"error"'));
  expect({
    faults,
    logged: [...new Set(logged.map((line) => /"message":.{0,300}/.exec(line)?.[0] ?? line))],
  }).toEqual({ faults: new Map(), logged: [] });
  // Requests that never get past validation would prove little.
  expect(succeeded.size / operations.length).toBeGreaterThan(0.7);
}, 600_000);
