import { NAVIGATION_UNREAD } from '../../../src/sources/reasons';
import { PNG } from '../../support/api';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

const page = (title: string, body = '', more = ''): string => `---\ntitle: ${title}\n${more}---\n${body}`;
const config = (options: string, astro = ''): string => `import { defineConfig } from 'astro/config';
import starlight from '@astrojs/starlight';
import blog from 'starlight-blog';
import topics from 'starlight-sidebar-topics';
export default defineConfig({ ${astro} integrations: [starlight({ ${options} })] });`;
const within = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const site = (options: string, pages: Files, astro = ''): Files => ({
  'astro.config.mjs': config(options, astro),
  ...within('src/content/docs', pages),
});

const SITE = site(
  `title: { en: 'Acme', fr: 'Acmé' },
  locales: { root: { lang: 'en' }, 'pt-br': { lang: 'pt-BR' } },
  sidebar: [
    { label: 'Start', translations: { 'pt-BR': 'Início' }, items: ['z', { label: 'Renamed', link: '/a/' }] },
    { label: 'Guides', autogenerate: { directory: 'guides' } },
  ]`,
  {
    'index.mdx': page('Home'),
    'z.md': page('Z'),
    'a.md': page('A'),
    'guides/one.md': page('One', '', 'sidebar: { order: 2, label: Short }\n'),
    'guides/two.md': page('Two', '', 'sidebar: { order: 1 }\n'),
    'pt-br/a.md': page('Á', '[z](/pt-br/z/)'),
  },
);
const TREE = ['Home', { Start: ['Z', 'Renamed'] }, { Guides: ['Two', 'Short'] }];

test("a monorepo's own site is found, and each language follows the sidebar", async () => {
  const run = await dryRun({
    ...within('docs', SITE),
    ...within('examples/basics', site("title: 'No'", { 'a.md': '' })),
  });
  expect(run.name).toBe('Acme');
  expect(run.tree()).toEqual(TREE);
  expect(run.tree('pt-BR')).toEqual([{ Início: ['Á'] }]);
  expect(run.made['docs/src/content/docs/pt-br/a.md']?.links).toEqual(['/ui/docs/c/z']);
});

test('files saved as UTF-16 with CRLF give the same site', async () => {
  const saved = Object.entries(SITE).map(([path, text]) => [
    path.replace(/\.md$/, '.MD'),
    Buffer.from(`\uFEFF${String(text).replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]);
  expect((await dryRun(Object.fromEntries(saved))).tree()).toEqual(TREE);
});

test("addresses follow Astro's rules, without the base and the folder of the site's own language", async () => {
  const run = await dryRun(
    site(
      "title: 'A', defaultLocale: 'de', locales: { de: {}, en: {} }",
      {
        'de/Was ist v1.2.md': page('V', '[a](/hilfe/de/neu/) [b](/hilfe/en/was-ist-v12/) [c](/hilfe/de/alt)'),
        'de/b/c.md': page('C', '', 'slug: de/neu\n'),
        'en/Was ist v1.2.md': page('V'),
      },
      "base: '/hilfe', redirects: { '/de/alt': '/hilfe/de/neu' },",
    ),
  );
  expect(run.pages.map(({ slug }) => slug).sort()).toEqual(['en/was-ist-v12', 'neu', 'was-ist-v12']);
  expect(run.made['src/content/docs/de/Was ist v1.2.md']).toMatchObject({
    links: ['/ui/docs/c/neu', '/ui/docs/c/en/was-ist-v12'],
    brokenLinks: [],
  });
});

test('drafts, partials, the 404 page and the blog stay out, and links to the rest of the site lead there', async () => {
  const pages = { 'a.md': page('A', '[n](/blog/news/) [p](/play)'), 'b.md': page('B', '', 'draft: true\n') };
  const run = await dryRun({
    ...site(
      "title: 'A', plugins: [blog()]",
      { ...pages, '_c.md': '', '404.md': '', 'blog/news.md': '' },
      "site: 'https://acme.example',",
    ),
    'src/pages/play.astro': '',
  });
  expect(run.tree()).toEqual(['A']);
  expect(run.made['src/content/docs/a.md']?.markdown).toBe(
    '[n](https://acme.example/blog/news/) [p](https://acme.example/play)',
  );
  expect(run.skipped).toContainEqual({
    path: 'src/content/docs/blog',
    reason: expect.stringContaining('A blog'),
  });
});

test('a link to pages that a build writes, and Git ignores, leads to the site', async () => {
  const run = await dryRun({
    ...site("title: 'A'", { 'a.md': page('A', '[a](/api/x) [b](/gone)') }, "site: 'https://acme.example',"),
    '.gitignore': 'dist\nsrc/content/docs/api/\n',
  });
  expect(run.made['src/content/docs/a.md']?.markdown).toBe('[a](https://acme.example/api/x) [b](/gone)');
});

test("an include that a site's plugin would fill finds its file by an alias", async () => {
  const run = await dryRun({
    ...site("title: 'A'", { 'a.md': page('A', '```rs\n{{#include @code/a.rs}}\n```') }),
    'code/a.rs': 'kiwi()',
  });
  expect(run.made['src/content/docs/a.md']?.markdown).toBe('```rs\nkiwi()\n```');
});

test("a splash page shows its hero, and aliases find the site's pictures", async () => {
  const hero = 'hero:\n  tagline: Fast\n  image: { file: ~/a.png }\n  actions: [{ text: Go, link: /b/ }]\n';
  const run = await dryRun({
    ...site("title: 'A'", { 'index.md': page('Home', '![b](@art/b.png)', hero), 'b.md': page('B') }),
    'tsconfig.json': '{ // Paths\n "compilerOptions": { "paths": { "@art/*": ["./src/art/*"] } } }',
    'src/a.png': PNG,
    'src/art/b.png': Buffer.concat([PNG, Buffer.from('b')]),
  });
  const home = run.made['src/content/docs/index.md'];
  expect(home?.html).toMatch(/<p>Fast<\/p>[^]*<a href="\/ui\/docs\/c\/b">Go<\/a>/);
  expect(home?.attached).toEqual(['src/a.png', 'src/art/b.png']);
});

test("Markdoc's tags are components", async () => {
  const body = '{% aside type="tip" %}\nKiwi `{% x %}`\n{% /aside %}\n\n## Size {% #big %}';
  const { made } = await dryRun(site("title: 'A'", { 'a.mdoc': page('A', body) }));
  expect(made['src/content/docs/a.mdoc']?.html).toMatch(
    /callout-tip[^]*<p>Kiwi <code>\{% x %\}[^]*<h2 id="big">/,
  );
});

test("each of the sidebar's topics is a section", async () => {
  const options =
    "title: 'A', plugins: [topics([{ label: { en: 'Learn' }, link: '/b/', items: ['b', 'a'] }])]";
  expect((await dryRun(site(options, { 'a.md': page('A'), 'b.md': page('B') }))).tree()).toEqual([
    { Learn: ['B', 'A'] },
  ]);
});

test('a sidebar that only running would give leaves the tree to the folders, with one warning', async () => {
  const run = await dryRun(site("title: 'A', sidebar: await fetchMenu()", { 'b/a.md': page('A') }));
  expect(run.tree()).toEqual([{ B: ['A'] }]);
  expect(run.warnings).toEqual([{ path: 'astro.config.mjs', message: NAVIGATION_UNREAD }]);
});

test('the pages alone are known by their imports, and their languages by their folders', async () => {
  const text = page('A', 'import { Card } from \'@astrojs/starlight/components\';\n\n<Card title="Kiwi" />');
  const run = await dryRun({ 'a.mdx': text, 'de/a.mdx': text, 'fr/a.mdx': text });
  expect(run.pages.map(({ language }) => language).sort()).toEqual(['de', 'en', 'fr']);
});
