import { LIMITS } from '../../../src/contracts/limits';
import { ok, signIn, type Caller } from '../../support/api';
import { Library, newTenantAdmin } from '../../support/library';

const PATH = '/api/admin/synonyms';
const PAGES = {
  Long: 'We deploy to Kubernetes.',
  Short: 'We deploy to k8s.',
  Spelled: 'Turn on single sign-on first.',
  Initials: 'Turn on SSO first.',
  Apart: 'A single sign hangs there.',
  存储: '请先备份数据库',
};
const groups = [
  ['k8s', 'Kubernetes'],
  ['sso', 'single sign-on'],
  ['db', '数据库', 'data store'],
];

let admin: Caller;
let docs: Library;

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  docs = await Library.of(admin, PAGES);
});

test('a list takes effect at once, with the word as typed first', async () => {
  expect(await ok(admin.get(PATH))).toEqual({ groups: [] });
  expect(await docs.titles('k8s')).toEqual(['Short']);
  expect(await ok(admin.put(PATH, { groups }))).toEqual({ groups });
  expect(await ok(admin.get(PATH))).toEqual({ groups });
  expect(await docs.titles('k8s')).toEqual(['Short', 'Long']);
  expect(await docs.titles('kubernetes')).toEqual(['Long', 'Short']);
});

test('a phrase is a synonym only with its words in a row', async () => {
  const { hits } = await docs.search('sso');
  expect(hits.map(({ snippet }) => snippet)).toEqual([
    'Turn on <mark>SSO</mark> first.',
    'Turn on <mark>single sign-on</mark> first.',
  ]);
  const [first, ...rest] = await docs.titles('single sign-on');
  expect([first, rest.sort()]).toEqual(['Spelled', ['Apart', 'Initials']]);
  expect(await docs.titles('sign single')).not.toContain('Initials');
});

test.each(['db', 'data stores'])('%s, which no page holds, finds its synonym and is no typo', async (q) => {
  expect(await docs.search(q)).toMatchObject({ hits: [{ title: '存储' }], didYouMean: null });
});

test('a quoted word has no synonyms', async () => {
  expect(await docs.titles('"k8s"')).toEqual(['Short']);
});

test("another tenant's list has no effect", async () => {
  const other = await Library.of(await newTenantAdmin(await signIn()), { Long: PAGES.Long });
  expect(await other.titles('k8s')).toEqual([]);
});

test.each([
  [[['alone']]],
  [[['same', 'SAME']]],
  [[['a', '!?']]],
  [[['a', 'b\nc']]],
  [[['a', 'b'.repeat(LIMITS.synonymLength + 1)]]],
  [Array.from({ length: LIMITS.synonymGroups + 1 }, () => ['a', 'b'])],
])('a bad list is refused, and the stored one stays (%#)', async (bad) => {
  const { status, body } = await admin.put(PATH, { groups: bad });
  expect([status, Object.keys(body.errors)]).toEqual([400, [expect.stringMatching(/^groups/)]]);
  expect(await ok(admin.get(PATH))).toEqual({ groups });
});

test('an emptied list stops at once', async () => {
  await ok(admin.put(PATH, { groups: [] }));
  expect(await docs.titles('sso')).toEqual(['Initials']);
});
