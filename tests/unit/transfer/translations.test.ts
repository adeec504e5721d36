import { PNG } from '../../support/api';
import { dryRun } from './dry-run';

const nav = 'nav: [index.md, Growing: [Water it: grow/water.md, grow/prune.md]]';
const slugsOf = (site) =>
  Object.fromEntries(
    site.pages.map(({ slug, language, translationKey }) => [slug, `${language} ${translationKey}`]),
  );

test('MkDocs translations by suffix know one another, have a tree each, and link within their language', async () => {
  const site = await dryRun({
    'mkdocs.yml': `${nav}\nplugins:\n- i18n:\n    languages:\n    - {locale: en, default: true}\n    - {locale: pt_BR, nav_translations: {Growing: Cultivo}}\n    - {locale: de}`,
    'docs/index.en.md': '# Home',
    'docs/index.pt_BR.md': '# Início\n\n[a](grow/water.md) [b](grow/prune.md)',
    'docs/grow/water.md': '# Water',
    'docs/grow/water.pt_BR.md': '# Regar',
    'docs/grow/prune.md': '# Prune',
  });
  expect(slugsOf(site)).toEqual({
    index: 'en index',
    pt_br: 'pt-BR index',
    'grow/water': 'en grow/water',
    'pt_br/grow/water': 'pt-BR grow/water',
    'grow/prune': 'en grow/prune',
  });
  expect(site.tree()).toEqual(['Home', { Growing: ['Water it', 'Prune'] }]);
  expect(site.tree('pt-BR')).toEqual(['Início', { Cultivo: ['Regar'] }]);
  expect(site.made['docs/index.pt_BR.md']).toMatchObject({
    language: 'pt-BR',
    frontMatter: { translationKey: 'index' },
    links: ['/ui/docs/c/pt_br/grow/water', '/ui/docs/c/grow/prune'],
  });
});

test('a project for each language shares the navigation and the pictures of the first', async () => {
  const site = await dryRun({
    'docs/en/mkdocs.yml': nav,
    'docs/en/docs/index.md': '# Home',
    'docs/en/docs/grow/water.md': '# Water',
    'docs/en/docs/Img/P.png': PNG,
    'docs/fr/mkdocs.yml': 'INHERIT: ../en/mkdocs.yml',
    'docs/fr/docs/grow/water.md': '# Arroser\n\n![](../Img/P.png) [home](../index.md)',
  });
  expect(site.tree('fr')).toEqual([{ Growing: ['Arroser'] }]);
  expect(site.made['docs/fr/docs/grow/water.md']).toMatchObject({
    brokenLinks: [],
    attached: ['docs/en/docs/Img/P.png'],
  });
});

test("Hugo's languages lie in folders, and its blog stays out with a link to the published site", async () => {
  const site = await dryRun({
    'hugo.toml':
      "baseURL = 'https://orchard.example/'\n[languages.en]\ntitle = 'Orchard'\n[languages.zh-cn]\ncontentDir = 'content/zh'",
    'content/en/docs/a.md': '---\nlinkTitle: Short\n---\n# A long title\n\n[news](/blog/spring/)',
    'content/en/docs/part.md': '---\nheadless: true\n---\n',
    'content/en/blog/spring.md': '',
    'content/zh/docs/a.md': '# 甲\n\n[乙](/docs/b/)',
    'content/en/docs/b.md': '# B',
    'content/zh/docs/b.md': '# 乙',
  });
  expect(site).toMatchObject({ name: 'Orchard', language: 'en' });
  expect([site.tree(), site.tree('zh-CN')]).toEqual([
    [{ docs: ['Short', 'B'] }],
    [{ 'zh-cn/docs': ['甲', '乙'] }],
  ]);
  expect(site.made['content/zh/docs/a.md']?.links).toEqual(['/ui/docs/c/zh-cn/docs/b']);
  expect(site.made['content/en/docs/a.md']?.html).toContain('href="https://orchard.example/blog/spring/"');
  expect(site.skipped).toContainEqual({
    path: 'content/en/blog',
    reason: expect.stringMatching(/A blog.*collection of its own/),
  });
});

test('a site whose other languages have no page is not a translated one', async () => {
  const site = await dryRun({ 'hugo.toml': '[languages.en]\n[languages.fr]', 'content/a.md': '# A' });
  expect(site.made['content/a.md']).toMatchObject({ language: null, frontMatter: {} });
});

test('MkDocs leaves out what its settings exclude', async () => {
  const site = await dryRun({
    'mkdocs.yml': 'exclude_docs: |\n  parts/  # shared\n  _*.md\n  !_kept.md',
    ...Object.fromEntries(['a', 'x/parts/b', '_c', '_kept'].map((name) => [`docs/${name}.md`, ''])),
  });
  expect(Object.keys(site.made)).toEqual(['docs/_kept.md', 'docs/a.md']);
});
