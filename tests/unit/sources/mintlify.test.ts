import { NAVIGATION_UNREAD } from '../../../src/sources/reasons';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

const page = (title: string, body = '', more = ''): string => `---\ntitle: ${title}\n${more}---\n${body}`;
const settings = (navigation: unknown, more = {}): string =>
  JSON.stringify({ $schema: 'https://mintlify.com/docs.json', name: 'Acme', navigation, ...more });
const pages = (...paths: string[]): Files =>
  Object.fromEntries(paths.map((path) => [`${path}.mdx`, page(path)]));

const SITE = {
  'docs/docs.json': settings(
    {
      tabs: [
        {
          tab: 'Guides',
          groups: [{ group: 'Start', pages: ['z', { group: 'CLI', root: 'cli/index', pages: ['cli/run'] }] }],
        },
        { $ref: './more.json' },
        { tab: 'Blog', href: 'https://example.com' },
      ],
    },
    {
      redirects: [
        { source: '/old', destination: '/z' },
        { source: '/tool/:slug*', destination: '/cli/:slug*' },
      ],
    },
  ),
  'docs/more.json': JSON.stringify({ tab: 'More', menu: [{ item: 'SDKs', pages: ['a'] }] }),
  'docs/z.mdx': page('Zèbre', '[a](/old) [b](/tool/run) [c](/cli)', 'sidebarTitle: Short\n'),
  'docs/cli/index.mdx': page('About'),
  'docs/cli/run.mdx': page('Run'),
  'docs/a.mdx': page('A'),
};
const TREE = [{ Guides: [{ Start: ['Short', { CLI: ['Run'] }] }] }, { More: [{ SDKs: ['A'] }] }];

test('the tree follows docs.json and the files that it names, and redirects keep links working', async () => {
  const run = await dryRun({ ...SITE, 'README.md': '# Code', 'examples/docs.json': settings({ pages: [] }) });
  expect(run.name).toBe('Acme');
  expect(run.tree()).toEqual(TREE);
  expect(run.made['docs/z.mdx']?.links).toEqual(['/ui/docs/c/z', '/ui/docs/c/cli/run', '/ui/docs/c/cli']);
});

test('files saved as UTF-16 with CRLF, under names in capitals, give the same site', async () => {
  const saved = Object.entries(SITE).map(([path, text]) => [
    path.replace('docs.json', 'Docs.JSON').replace('.mdx', '.MDX'),
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]);
  const run = await dryRun(Object.fromEntries(saved));
  expect(run.tree()).toEqual(TREE);
  expect(run.made['docs/z.MDX']).toMatchObject({ title: 'Zèbre', brokenLinks: [] });
});

test("mint.json's tabs take the groups below their addresses", async () => {
  const navigation = [
    { group: 'Users', pages: ['api/list'] },
    { group: 'Start', pages: ['intro'] },
  ];
  const run = await dryRun({
    'mint.json': JSON.stringify({
      name: 'Acme',
      colors: {},
      tabs: [{ name: 'API', url: 'api' }],
      navigation,
    }),
    ...pages('intro', 'api/list'),
  });
  expect(run.tree()).toEqual([{ Documentation: [{ Start: ['intro'] }] }, { API: [{ Users: ['api/list'] }] }]);
});

test('each language has its own tree, and its pages know their translations', async () => {
  const languages = [
    { language: 'cn', groups: [{ group: '开始', pages: ['zh/a'] }] },
    { language: 'en', default: true, groups: [{ group: 'Start', pages: ['en/a'] }] },
  ];
  const run = await dryRun({
    'docs.json': settings({ languages }),
    ...pages('en/a'),
    'zh/a.mdx': page('甲', '[a](/en/a)'),
  });
  expect(run.pages.map(({ slug, language, translationKey }) => [slug, language, translationKey])).toEqual([
    ['a', 'en', 'a'],
    ['zh/a', 'zh', 'a'],
  ]);
  expect(run.tree('zh')).toEqual([{ 开始: ['甲'] }]);
  expect(run.made['zh/a.mdx']?.links).toEqual(['/ui/docs/c/a']);
});

test('other versions, snippets and ignored files are no pages, and a hidden page is one', async () => {
  const versions = [
    { version: '1', pages: ['v1/a', 'faq'] },
    { version: '2', default: true, pages: ['v2/a', 'faq'] },
  ];
  const run = await dryRun({
    'docs.json': settings({ versions }),
    '.mintignore': 'drafts/\n',
    'README.md': '# Read me',
    ...pages('v1/a', 'v2/a', 'hidden', 'drafts/x', 'snippets/s', 'shared/t'),
    'faq.mdx': 'import T from "/shared/t.mdx"\n\n<T />',
  });
  expect(run.pages.map(({ slug }) => slug).sort()).toEqual(['faq', 'hidden', 'v2/a']);
  expect(run.skipped).toContainEqual({ path: 'v1', reason: expect.stringContaining('Another version') });
});

test('snippets take props and give variables, and a fence gets its bare title', async () => {
  const run = await dryRun({
    'docs.json': settings({ pages: ['a'] }, { variables: { v: '2' } }),
    'a.mdx':
      'import S, { team } from "/snippets/s.mdx";\n\n<S packageName="kiwi" />\n\n{team} {{v}}\n\n<Snippet file="old.mdx" />',
    'snippets/s.mdx':
      'export const team = "Ops";\n\n```sh With npm wrap highlight={1}\nnpm i {packageName}\n```',
    '_snippets/old.mdx': 'Old',
  });
  expect(run.made['a.mdx']?.markdown.trim()).toBe(
    '```sh title="With npm" {1}\nnpm i kiwi\n```\n\nOps 2\n\nOld',
  );
});

const API = `openapi: 3.0.0
paths:
  /users/{id}:
    parameters: [{ name: id, in: path, required: true, description: Who, schema: { type: string } }]
    get:
      summary: Get a user
      tags: [Users]
      responses:
        200: { description: Found, content: { application/json: { schema: { $ref: '#/components/schemas/User' } } } }
components:
  schemas:
    User: { properties: { boss: { $ref: '#/components/schemas/User' } } }
`;

test("an API's operations become pages, with their parameters and responses", async () => {
  const run = await dryRun({
    'docs.json': settings({ groups: [{ group: 'API', openapi: 'spec.yaml' }] }),
    'spec.yaml': API,
  });
  expect(run.tree()).toEqual([{ Users: ['Get a user'] }]);
  expect(run.pages[0]?.slug).toBe('api-reference/users/get-a-user');
  expect(Object.values(run.made)[0]?.html.replace(/(?:<[^>]*>|\s)+/g, ' ')).toBe(
    ' GET /users/{id} Path parameters id string path required Who Response 200 Found boss object Properties boss object ',
  );
});

test('a page whose operation is described elsewhere keeps its method, path and text', async () => {
  const run = await dryRun({
    'docs.json': settings({ pages: ['a'] }, { api: { openapi: 'https://example.com/spec' } }),
    'a.mdx': page('A', 'Kiwi', 'openapi: post /links\n'),
  });
  expect(run.made['a.mdx']?.markdown).toMatch(
    /^\*\*POST\*\* `\/links`\n\n<span class="placeholder">.*\n\nKiwi$/,
  );
  expect(run.made['a.mdx']?.warnings).toEqual([
    { path: 'a.mdx', message: expect.stringContaining('No OpenAPI file') },
  ]);
});

test('settings that cannot be read leave the tree to the folders, and say why', async () => {
  const run = await dryRun({ 'docs.json': settings({ pages: ['a'] }).slice(0, -3), ...pages('a') });
  expect(run.tree()).toEqual(['a']);
  expect(run.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('cannot be read'),
    NAVIGATION_UNREAD,
  ]);
});

test("another tool's docs.json makes no Mintlify site", async () => {
  const run = await dryRun({ 'docs.json': '{ "name": "Other" }', 'README.md': '# Read me' });
  expect([run.name, run.tree()]).toEqual([undefined, ['Read me']]);
});
