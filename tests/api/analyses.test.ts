import type {
  ReviewRow,
  RunResult,
  TabularReview,
  Workflow,
  WorkflowRun,
} from '../../src/contracts/analyses';
import type { Collection } from '../../src/contracts/collections';
import type { Item } from '../../src/contracts/items';
import {
  addCollection,
  addMember,
  addPublished,
  type Caller,
  ok,
  publishDraft,
  signIn,
  unique,
} from '../support/api';
import { embedded } from '../support/library';
import { addShelf, addTenant, finished } from '../support/tenant';

const SECRET = unique();
const QUESTION = 'How often is the backup taken?';

let admin: Caller, insider: Caller, outsider: Caller;
let open: Collection, closed: Collection;
let billing: Item, mail: Item, vault: Item;

const runbook = (collection: Collection, title: string, period: string): Promise<Item> =>
  addPublished(admin, admin, {
    collectionId: collection.id,
    title,
    markdown: `## Backup\n\nThe backup is taken every ${period}.\n\n## Paging\n\nAn outage pages the platform team.`,
  });
const shelfOf = async (items: Item[]): Promise<{ kind: string; id: string }> => ({
  kind: 'shelf',
  id: (await addShelf(insider, items)).id,
});

beforeAll(async () => {
  ({ admin } = await addTenant(await signIn()));
  [insider, outsider] = [await addMember(admin, 'author'), await addMember(admin, 'reader')];
  [open, closed] = [await addCollection(admin), await addCollection(admin, { visibility: 'restricted' })];
  await ok(admin.put(`/api/collections/${closed.id}/members`, { memberIds: [insider.id] }));
  billing = await runbook(open, 'Billing', 'hour');
  mail = await runbook(open, 'Mail', 'night');
  vault = await runbook(closed, 'Vault', SECRET);
  await embedded(admin);
});

describe('tabular reviews', () => {
  async function review(scope: object, fields: object = {}): Promise<string> {
    const { id } = await ok<TabularReview>(
      insider.post('/api/tabular-reviews', { name: 'Audit', scope, questions: [QUESTION], ...fields }),
    );
    return `/api/tabular-reviews/${id}`;
  }
  async function rows(path: string, caller = insider): Promise<ReviewRow[]> {
    await finished(caller, path);
    return ok(caller.get(`${path}/rows`));
  }
  const titles = async (path: string): Promise<string[]> => (await rows(path)).map(({ title }) => title);
  const citing = (item: Item, text: string): object => ({
    status: 'done',
    found: true,
    citations: expect.arrayContaining([
      expect.objectContaining({ itemId: item.id, quote: expect.stringContaining(text) }),
    ]),
  });

  test("each cell is answered from its own row's page, with a citation, or says that it found nothing", async () => {
    const path = await review(
      { kind: 'collection', id: open.id },
      { questions: [QUESTION, 'Which zebra won the marathon?'] },
    );
    const nothing = { status: 'done', found: false, citations: [] };
    const table = await rows(path);
    expect(table).toMatchObject([
      { itemId: billing.id, url: billing.url, cells: [citing(billing, 'every hour'), nothing] },
      { itemId: mail.id, cells: [citing(mail, 'every night'), nothing] },
    ]);
    expect(JSON.stringify(table[0])).not.toContain('night');
    expect(await ok(insider.get(path))).toMatchObject({ progress: { done: 4, failed: 0, total: 4 } });
  });

  test('a viewer gets only the rows that they can read, in the table and the export, and cannot change it', async () => {
    const path = await review(await shelfOf([billing, vault]));
    expect((await outsider.get(path)).status).toBe(404);
    await ok(insider.patch(path, { visibility: 'tenant' }));
    expect(JSON.stringify(await rows(path))).toContain(SECRET);
    expect(await rows(path, outsider)).toMatchObject([{ itemId: billing.id }]);
    expect(await ok(outsider.get(path))).toMatchObject({
      visibleCount: 1,
      totalCount: 2,
      scope: { name: null },
      progress: { total: 1 },
    });
    const { text } = await outsider.get(`${path}/export`);
    expect(text).toContain('every hour');
    expect(text).not.toMatch(new RegExp(`Vault|${SECRET}`));
    const changes = [
      outsider.patch(path, { name: 'Mine' }),
      outsider.post(`${path}/refresh`),
      outsider.delete(path),
    ];
    expect((await Promise.all(changes)).map(({ status }) => status)).toEqual([403, 403, 403]);
  });

  test('rows stay as they were until a refresh, and the review outlives its shelf', async () => {
    const scope = await shelfOf([billing, vault]);
    const path = await review(scope);
    await ok(insider.post(`/api/shelves/${scope.id}/items`, { ids: [mail.id] }));
    await ok(insider.delete(`/api/shelves/${scope.id}/items/${vault.id}`));
    expect(await titles(path)).toEqual(['Billing', 'Vault']);
    await ok(insider.post(`${path}/refresh`));
    expect(await titles(path)).toEqual(['Billing', 'Mail']);

    await ok(insider.delete(`/api/shelves/${scope.id}`));
    expect((await insider.post(`${path}/refresh`)).body).toMatchObject({
      status: 404,
      code: 'scope_missing',
    });
    const changed = await ok(insider.patch(path, { questions: ['Who does an outage page?', QUESTION] }));
    expect(changed).toMatchObject({ scope: { missing: true }, progress: { done: 2, total: 4 } });
    expect((await rows(path))[0]?.cells).toMatchObject([
      citing(billing, 'platform team'),
      citing(billing, 'every hour'),
    ]);
  });

  test('a cell turns stale with a new version, is withheld once its version is deleted, and is mended by a refresh', async () => {
    const item = await runbook(await addCollection(admin), 'Wiki', 'week');
    const path = await review(await shelfOf([item]));
    await rows(path);
    await ok(
      admin.post(`/api/items/${item.id}/draft`, {
        snapshot: { markdown: 'The backup is taken every month.' },
      }),
    );
    await publishDraft(admin, admin, item.id);
    expect(await rows(path)).toMatchObject([{ cells: [{ stale: true, ...citing(item, 'every week') }] }]);
    await ok(admin.delete(`/api/items/${item.id}/versions/${item.version}/soft`));
    expect(JSON.stringify(await rows(path))).not.toContain('every week');
    await ok(insider.post(`${path}/refresh`));
    expect(await rows(path)).toMatchObject([{ cells: [{ stale: false, ...citing(item, 'every month') }] }]);
  });

  test('the export is a CSV file in which a title or a question never becomes a formula', async () => {
    const item = await runbook(await addCollection(admin), '=HYPERLINK("x", "Größe")', 'day');
    const path = await review(await shelfOf([item]), {
      name: 'a/"b"\r\nÜ',
      questions: ['@backup taken, when?'],
    });
    await rows(path);
    const { text, headers } = await insider.get(`${path}/export`);
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': expect.stringMatching(/^attachment; filename="a-b-/),
    });
    expect(text.split('\r\n')).toEqual([
      `\ufeff"Title","URL","'@backup taken, when?","'@backup taken, when? (sources)"`,
      expect.stringMatching(/^"'=HYPERLINK\(""x"", ""Größe""\)","http.*every day\. \[1\].*#backup/s),
      '',
    ]);
  });

  test('a scope that is hidden makes no review', async () => {
    const body = { name: 'Peek', scope: { kind: 'collection', id: closed.id }, questions: [QUESTION] };
    expect((await outsider.post('/api/tabular-reviews', body)).status).toBe(404);
    expect(await ok(outsider.get('/api/tabular-reviews', { filter: 'mine:true' }))).toEqual([]);
  });
});

describe('workflows', () => {
  const prompt = { kind: 'prompt', prompt: QUESTION };

  async function workflow(fields: object): Promise<string> {
    const { id } = await ok<Workflow>(
      insider.post('/api/workflows', { name: 'Check', visibility: 'tenant', steps: [prompt], ...fields }),
    );
    return `/api/workflows/${id}`;
  }
  async function run(caller: Caller, path: string, body?: object): Promise<string> {
    const { id } = await ok<WorkflowRun>(caller.post(`${path}/runs`, body));
    await finished(caller, `${path}/runs/${id}`);
    return `${path}/runs/${id}/results`;
  }

  test('a run takes the default scope or another, and keeps its results when the workflow changes', async () => {
    const steps = [prompt, { ...prompt, perItem: true }];
    const path = await workflow({ steps, defaultScope: [{ kind: 'collection', id: open.id }] });
    const [usual, other] = [
      await run(insider, path),
      await run(insider, path, { scopes: [{ kind: 'item', id: vault.id }] }),
    ];
    await ok(insider.patch(path, { steps: [{ kind: 'assist', assist: 'tags' }] }));
    expect(await ok(insider.get(usual))).toMatchObject([
      { step: 0, item: null, answer: expect.stringMatching(/hour[^]*night|night[^]*hour/) },
      { step: 1, item: { title: 'Billing' }, answer: expect.stringContaining('every hour') },
      { step: 1, item: { title: 'Mail' }, answer: expect.stringContaining('every night') },
    ]);
    expect(await ok(insider.get(other))).toMatchObject([
      { answer: expect.stringContaining(SECRET) },
      { item: { title: 'Vault' } },
    ]);
    expect(await ok(insider.get(`${path}/runs`))).toMatchObject([{ steps }, { steps }]);
  });

  test('every assist runs on the published text, never on an open draft', async () => {
    const item = await runbook(await addCollection(admin), 'Queue', 'minute');
    await ok(
      admin.post(`/api/items/${item.id}/draft`, {
        snapshot: { markdown: `# ${SECRET}\n\n${SECRET} is next.` },
      }),
    );
    const steps = ['summary', 'outline', 'tags', 'title', 'quality'].map((assist) => ({
      kind: 'assist',
      assist,
    }));
    const path = await workflow({ steps, defaultScope: [{ kind: 'item', id: item.id }] });
    const results = await ok<RunResult[]>(admin.get(await run(admin, path)));
    expect(results.map(({ status }) => status)).toEqual(steps.map(() => 'done'));
    expect(results[0]?.answer).toContain('every minute');
    expect(results[1]?.html).toContain('<li>Paging</li>');
    expect(JSON.stringify(results)).not.toContain(SECRET);
    expect(await ok(outsider.get(path))).toMatchObject({ can: [] });
    expect((await outsider.post(`${path}/runs`)).status).toBe(403);
  });

  test("a run works on the runner's effective set, and only the runner sees it", async () => {
    const shelf = await addShelf(insider, [mail, vault], { visibility: 'tenant' });
    const path = await workflow({
      steps: [prompt, { ...prompt, perItem: true }],
      defaultScope: [{ kind: 'shelf', id: shelf.id }],
    });
    const address = await run(outsider, path);
    const results = await ok(outsider.get(address));
    expect(results).toMatchObject([{ found: true }, { item: { title: 'Mail' } }]);
    expect(JSON.stringify(results)).not.toContain(SECRET);
    expect([(await insider.get(address)).status, (await admin.get(address)).status]).toEqual([404, 404]);
  });

  test('a result is left out while the runner cannot read a page that it drew on', async () => {
    const ofVault = { ...prompt, prompt: "How often is the Vault's backup taken?" };
    const path = await workflow({ steps: [ofVault, { ...prompt, perItem: true }] });
    const address = await run(insider, path, { scopes: [await shelfOf([mail, vault])] });
    await ok(admin.put(`/api/collections/${closed.id}/members`, {}));
    expect(await ok(insider.get(address))).toMatchObject([{ item: { title: 'Mail' } }]);
    await ok(admin.put(`/api/collections/${closed.id}/members`, { memberIds: [insider.id] }));
    expect(await ok(insider.get(address))).toHaveLength(3);
  });

  test('a run with no scope, or with a deleted one, is refused and never takes everything', async () => {
    expect((await insider.post(`${await workflow({})}/runs`)).body).toMatchObject({
      status: 400,
      errors: { scopes: expect.anything() },
    });
    const scope = await shelfOf([mail]);
    const path = await workflow({ defaultScope: [scope] });
    await ok(insider.delete(`/api/shelves/${scope.id}`));
    expect((await insider.post(`${path}/runs`)).body).toMatchObject({ status: 404, code: 'scope_missing' });
    expect(await ok(insider.patch(path, { name: 'Renamed' }))).toMatchObject({
      defaultScope: [{ missing: true }],
    });
  });
});
