import iconv from 'iconv-lite';
import type { TreeNode } from '../../../src/contracts/collections';
import { Caller, ok, PNG, signIn, unique } from '../../support/api';
import { Imported } from '../../support/imports';

let admin: Caller;
let site: Imported;
beforeAll(async () => (admin = await signIn()));
beforeEach(() => (site = new Imported(admin)));

async function found(q: string): Promise<{ sourcePath: string; url: string }[]> {
  return (await ok(admin.get('/api/search', { q, mode: 'keyword', collection: site.slug }))).hits;
}

test('front matter gives the same page in any format, and however the file was saved', async () => {
  const plain = '---\ntitle: "Ops: day 2"\ntags: [ops, db]\nowner: sre\n---\n\nText.\n';
  const files = {
    'plain.md': plain,
    'toml.md': '+++\ntitle = "Ops: day 2"\ntags = ["ops", "db"]\nowner = "sre"\n+++\n\nText.\n',
    'commas.md': plain.replace('tags: [ops, db]', 'Tags: ops, db'),
    'mark.md': `\uFEFF${plain}`,
    'crlf.md': plain.replaceAll('\n', '\r\n'),
    'blank.md': `\n\n${plain}`,
  };
  expect(await site.from(files)).toMatchObject({ created: 6, skipped: [], warnings: [] });
  for (const path of Object.keys(files)) {
    expect(await site.page(path)).toMatchObject({
      title: 'Ops: day 2',
      tags: ['ops', 'db'],
      frontMatter: { owner: 'sre' },
      markdown: 'Text.\n',
    });
  }
});

test('other encodings and other spellings of the extension are pages too', async () => {
  const report = await site.from({
    'wide.md': iconv.encode('# Héron', 'utf-16le', { addBOM: true }),
    'western.md': iconv.encode('# Héron', 'windows-1252'),
    'README.MD': '# Héron',
    'a.markdown': '# Héron',
  });
  expect((await site.list()).map(({ title }) => title)).toEqual(Array(4).fill('Héron'));
  expect(report.warnings).toEqual([{ path: 'western.md', message: expect.stringContaining('windows-1252') }]);
});

test('a bad file costs only itself, and every file has its line in the report', async () => {
  const report = await site.from({
    'broken.md': '---\ntitle: fine\ntags: [unclosed\n---\n\nKept text.',
    'x.md': PNG,
    'Empty page.md': '',
    'long-title.md': `---\ntitle: ${'t'.repeat(400)}\n---\n`,
    'huge.md': 'word '.repeat(1_100_000),
    'deep.md': `${'> '.repeat(500)}text`,
    '.github/template.md': '# Hidden',
    'notes.txt': 'Not linked.',
  });
  expect(report.created).toBe(3);
  expect(report.skipped.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
    '.github/template.md: A hidden file',
    expect.stringMatching(/^deep\.md: .*nesting/),
    expect.stringMatching(/^huge\.md: .*5 MB/),
    'notes.txt: Not Markdown, and no page links to it',
    'x.md: A binary file, not text',
  ]);
  expect(report.warnings).toEqual([
    { path: 'broken.md', line: expect.any(Number), message: expect.stringContaining('not valid YAML') },
    { path: 'long-title.md', message: 'The title was cut to 300 characters.' },
  ]);
  expect((await site.page('broken.md')).html).toMatch(/unclosed[^]*Kept text/);
  expect((await site.page('Empty page.md')).title).toBe('Empty page');
});

test('links of every kind reach their page and heading, images become attachments, and misses are reported', async () => {
  const report = await site.from({
    'a/one.md': [
      '[t](../b/two%20x.md#setup) [t](/b/two/) [t](two.html) [[Two x|t]] [t](../b/)',
      '![](img/p.png) ![[p.png]] <img src="img/p.png"> [t](img/page.png)',
      '[t](gone.md) ![](gone.png) [[Gone]] [t](two.md#gone) `[t](code.md)` [t](https://example.com/x.md)',
    ].join('\n\n'),
    'a/two.md': '',
    'a/img/p.png': PNG,
    'a/img/page.png': '<html><script>alert(1)</script>',
    'b/two.md': '',
    'b/two x.md': '## Setup',
  });
  const { id, html } = await site.page('a/one.md');
  const [attachment] = await ok(admin.get(`/api/items/${id}/attachments`));
  const addresses = ['b/two-x#setup', 'b/two', 'a/two', 'b/two-x', 'b'].map(
    (slug) => `/ui/docs/${site.slug}/${slug}`,
  );
  expect(html.match(/(?<=href=")[^"]*/g)?.slice(0, 5)).toEqual(addresses);
  expect(html.match(/(?<=src=")[^"]*/g)?.slice(0, 3)).toEqual(Array(3).fill(attachment.url));
  expect((await new Caller().get(attachment.url)).body).toEqual(PNG);
  expect(report.attachments).toBe(1);
  expect(report.brokenLinks).toEqual(
    ['img/page.png', 'gone.md', 'gone.png', 'Gone'].map((target) => ({ path: 'a/one.md', target })),
  );
  expect(report.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('a/img/page.png was not attached'),
    'two.md#gone names a heading that its page does not have.',
  ]);
});

test('pages that want the same address each get one that works and stays', async () => {
  const paths = [
    'api/README.md',
    'cli/README.md',
    'a.md',
    'a/index.md',
    'a/README.md',
    'Setup.md',
    'setup.md',
    '備份指南.md',
    'دليل.md',
    '🚀.md',
  ];
  const files = Object.fromEntries(paths.map((path) => [path, `# Setup\n\n${path}`]));
  const slugs = async (): Promise<unknown[]> => {
    const items = await site.list();
    return paths.map((path) => items.find((item) => item.sourcePath === path)?.slug);
  };
  await site.from(files);
  const first = await slugs();
  expect(first).toEqual([
    'api',
    'cli',
    'a',
    'a/index',
    'a/readme',
    'setup',
    'setup-2',
    '備份指南',
    'دليل',
    '🚀',
  ]);
  for (const [index, slug] of first.entries()) {
    expect((await ok(admin.get(`/api/collections/${site.slug}/page`, { slug }))).sourcePath).toBe(
      paths[index],
    );
  }
  expect(await site.from({ ...files, 'SETUP.md': '', 'api.md': '' })).toMatchObject({
    created: 2,
    unchanged: paths.length,
  });
  expect(await slugs()).toEqual(first);
});

test("other generators' syntax is shown and found, and nothing in a page runs", async () => {
  await site.from({
    'callouts.md':
      ':::warning\nA\n:::\n\n!!! note "Title"\n    B\n\n> [!TIP]\n> C\n\n{{< note >}}Kiwi{{< /note >}}',
    'parts.mdx': "import T from './t'\n\n<T>Mango</T>",
    'html.md':
      '<script>alert(1)</script>\n\n<img src=x onerror=alert(1)> [x](javascript:alert(1)) <kbd>K</kbd> ![](s.svg)',
    's.svg': '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
  });
  const [callouts, parts, html] = [
    await site.page('callouts.md'),
    await site.page('parts.mdx'),
    await site.page('html.md'),
  ];
  expect(callouts.html.match(/class="callout /g)).toHaveLength(4);
  expect(parts.html.trim()).toBe('<p>Mango</p>');
  expect([await found('kiwi'), await found('mango')]).toMatchObject([
    [{ sourcePath: 'callouts.md' }],
    [{ sourcePath: 'parts.mdx' }],
  ]);
  expect(html.html).toContain('<kbd>K</kbd>');
  expect(html.html).not.toMatch(/<script|onerror|href="javascript/);
  const svg = await admin.get(/\/api\/attachments\/\w+/.exec(html.html)![0]);
  expect(svg.headers['content-security-policy']).toContain('sandbox');
});

test('headings have the same distinct ids in the page, its contents list and a search hit', async () => {
  const word = unique();
  await site.from({
    'a.md': `# A\n\n## Обзор\n\nOne.\n\n## Обзор\n\n${word}\n\n## Setup {#install}\n\n## Tags<a name="t"></a>`,
  });
  const { html, toc } = await site.page('a.md');
  for (const id of ['обзор', 'обзор-1', 'install', 't']) expect(html).toContain(` id="${id}"`);
  expect(toc.map(({ id }) => id)).toEqual(expect.arrayContaining(['обзор', 'обзор-1', 'install']));
  expect(decodeURI((await found(word))[0]!.url)).toMatch(/#обзор-1$/);
});

test('with no stated order, the front page comes first and partials last', async () => {
  await site.from({ '_parts/a.md': '', 'b10.md': '', 'b9.md': '', 'README.md': '' });
  const tree = await ok<TreeNode[]>(admin.get(`/api/collections/${site.slug}/tree`));
  expect(tree.map(({ slug }) => slug)).toEqual(['index', 'b9', 'b10', '_parts']);
});

test('a zip of a project folder gives the tree, the order and the name that the project states', async () => {
  await site.from({
    'orchard-main/mkdocs.yml': 'site_name: Orchard\nnav: [z.md, Use: [use/b.md, use/a.md]]',
    ...Object.fromEntries(['z', 'use/a', 'use/b'].map((name) => [`orchard-main/docs/${name}.md`, ''])),
    '__MACOSX/orchard-main/._mkdocs.yml': PNG,
  });
  const tree = await ok<TreeNode[]>(admin.get(`/api/collections/${site.slug}/tree`));
  expect(tree).toMatchObject([
    { title: 'z' },
    { title: 'Use', children: [{ slug: 'use/b' }, { slug: 'use/a' }] },
  ]);
  expect((await ok(admin.get(`/api/collections/${site.slug}`))).name).toBe('Orchard');
});
