import { NAVIGATION_UNREAD } from '../../../src/sources/reasons';
import { dryRun } from '../transfer/dry-run';

const pages = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [`${path}.md`, `# ${path.split('/').at(-1)?.toUpperCase()}`]));

const config = (fields: string) =>
  `import { defineConfig } from 'vitepress';
  const line = (link, text) => ({ text, link });
  export default defineConfig({ title: 'Orchard', ${fields} });`;

test('a project follows its sidebar rather than its top bar', async () => {
  const site = await dryRun({
    '.vitepress/config.mts': config(`lang: 'zh-CN', themeConfig: {
      nav: [line('/guide/a', 'A')],
      sidebar: [{ text: '指南', items: [line('/guide/b', 'Bee <span class="badge">new</span>'), line('/guide/a.html', 'A')] }] }`),
    ...pages('guide/a', 'guide/b'),
  });
  expect([site.name, site.language, site.tree()]).toEqual(['Orchard', 'zh-CN', [{ 指南: ['Bee', 'A'] }]]);
});

test('several sidebars become sections, as the top bar names and orders them', async () => {
  const site = await dryRun({
    'docs/.vitepress/config/index.ts':
      "import { sidebar } from './sidebar';" +
      config(`srcDir: 'src', themeConfig: { sidebar,
      nav: [line('/api/c', 'Reference'), line('/guide/a', 'Learn'), { text: 'More', items: [line('/team', 'Us')] }] }`),
    'docs/.vitepress/config/sidebar.ts': `export const sidebar = {
      '/guide/': { base: '/guide/', items: [{ link: 'b' }, { link: 'a' }, { text: 'See also', base: '/api/', link: 'd' }] },
      '/api/': [{ link: '/api/d' }, { link: '/api/c' }],
      '/how-to/': [{ link: '/how-to/f' }, { link: '/how-to/e' }] };`,
    ...pages(
      ...['index', 'team', 'guide/a', 'guide/b', 'api/c', 'api/d', 'how-to/e', 'how-to/f'].map(
        (path) => `docs/src/${path}`,
      ),
    ),
  });
  expect(site.tree()).toEqual([
    'INDEX',
    { Reference: ['D', 'C'] },
    { Learn: ['B', 'A'] },
    { 'How to': ['F', 'E'] },
    { More: ['Us'] },
  ]);
});

const sidebarAt = (top: string, title: string) =>
  `[{ text: '${title}', items: [{ link: '${top}/b' }, { link: '${top}/a' }] }]`;
const french = `fr: { lang: 'fr', themeConfig: { sidebar: ${sidebarAt('/fr', 'Début')} } }`;

test.each([
  [
    'at the top',
    '',
    `locales: { root: { lang: 'en' }, ${french} }, themeConfig: { sidebar: ${sidebarAt('', 'Start')} }`,
  ],
  [
    'in a folder',
    'en/',
    `locales: { en: { themeConfig: { sidebar: ${sidebarAt('/en', 'Start')} } }, ${french} }`,
  ],
  [
    'in a folder that is rewritten',
    'en/',
    `rewrites: { 'en/:rest*': ':rest*' }, locales: { root: { themeConfig: { sidebar: ${sidebarAt('', 'Start')} } }, ${french} }`,
  ],
  [
    'beside the sidebars of the others',
    '',
    `locales: { root: {}, fr: {} }, themeConfig: { sidebar: { '/fr/': ${sidebarAt('/fr', 'Début')}, '/': ${sidebarAt('', 'Start')} } }`,
  ],
])('each language has its own tree, with the default one %s', async (_, top, fields) => {
  const site = await dryRun({
    '.vitepress/config.js': config(fields),
    ...pages(`${top}a`, `${top}b`, 'fr/a', 'fr/b'),
  });
  expect([site.tree(), site.tree('fr')]).toEqual([[{ Start: ['B', 'A'] }], [{ Début: ['B', 'A'] }]]);
  expect(site.pages.map(({ slug, translationKey }) => `${slug}=${translationKey}`).sort()).toEqual([
    'a=a',
    'b=b',
    'fr/a=a',
    'fr/b=b',
  ]);
});

test('folders that repeat one another are languages, though only a build could name them', async () => {
  const site = await dryRun({
    '.vitepress/config.js': `import { all } from 'locales'; ${config('locales: all()')}`,
    ...pages('a', 'b', 'c', 'de/a', 'de/b', 'it/setup', 'it/help'),
  });
  expect(site.pages.filter(({ language }) => language !== 'en').map(({ slug }) => slug)).toEqual([
    'de/a',
    'de/b',
  ]);
});

test('rewrites give the addresses, and excluded files and dynamic routes are no pages', async () => {
  const site = await dryRun({
    '.vitepress/config.js': config(`base: '/o/', srcExclude: ['**/TODO.md', 'parts/**'],
      rewrites: { 'packages/:pkg/src/:slug*': ':pkg/:slug*', 'old.md': 'new.md' }`),
    ...pages('packages/one/src/deep/a', 'packages/one/TODO', 'parts/b', 'tags/[tag]'),
    'tags/[tag].paths.js': '',
    'old.md': '[a](/o/one/deep/a) [b](./one/deep/a.md)',
  });
  expect(site.pages.map(({ slug }) => slug)).toEqual(['new', 'one/deep/a']);
  expect(site.made['old.md']).toMatchObject({ links: ['/ui/docs/c/one/deep/a'], brokenLinks: [] });
  expect(site.skipped).toContainEqual({
    path: 'tags/[tag].md',
    reason: expect.stringContaining('only a build'),
  });
});

test('a blog stays out and links to it lead to the real site, unless the blog is the site', async () => {
  const files = {
    '.vitepress/config.js': config("sitemap: { hostname: 'https://orchard.example' }"),
    'index.md': '[news](/blog/news)',
    ...pages('blog/news'),
  };
  const site = await dryRun({ ...files, ...pages(...'abcde') });
  expect(site.made['index.md']?.markdown).toBe('[news](https://orchard.example/blog/news)');
  expect(site.skipped).toEqual([{ path: 'blog', reason: expect.stringContaining('A blog') }]);
  expect((await dryRun(files)).pages).toHaveLength(2);
});

test('links into a part that a build writes lead to the real site, and a front page has the name of the site', async () => {
  const site = await dryRun({
    '.vitepress/config.js': config("themeConfig: { nav: [line('/api/', 'API')] }"),
    'public/CNAME': 'orchard.example\n',
    'index.md': '[a](./api/prune.md#a) [b](/gone)',
  });
  expect(site.made['index.md']).toMatchObject({
    title: 'Orchard',
    markdown: '[a](https://orchard.example/api/prune#a) [b](/gone)',
  });
});

test('a sidebar that only a build can make gives way to the folders, with one warning', async () => {
  const site = await dryRun({
    '.vitepress/config.js': `import { scan } from 'scanner'; ${config("themeConfig: { sidebar: { '/x/': scan('x'), '/y/': scan('y') } }")}`,
    ...pages('x/b', 'x/a', 'y/c', 'y/d'),
  });
  expect([site.name, site.tree()]).toEqual(['Orchard', [{ X: ['A', 'B'] }, { Y: ['C', 'D'] }]]);
  expect(site.warnings).toEqual([{ path: '.vitepress/config.js', message: NAVIGATION_UNREAD }]);
});

test.each([
  [
    '1',
    `module.exports = { themeConfig: { sidebar: { '/guide/': [{ title: 'Start', children: ['b', ['', 'Front'], '/guide/a'] }] } } }`,
  ],
  [
    '2',
    `import { defaultTheme } from '@vuepress/theme-default';
    export default { theme: defaultTheme({ sidebar: [{ text: 'Start', prefix: '/guide/', children: ['b.md', { text: 'Front', link: 'README.md' }, 'a.md'] }] }) }`,
  ],
])('the sidebar of VuePress %s is read', async (_, script) => {
  const site = await dryRun({
    'docs/.vuepress/config.js': script,
    ...pages('docs/guide/README', 'docs/guide/a', 'docs/guide/b'),
  });
  expect(site.tree()).toEqual([{ Start: ['B', 'Front', 'A'] }]);
});
