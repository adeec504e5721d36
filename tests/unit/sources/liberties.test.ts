import { parsePage, renderMarkdown } from '../../../src/markdown';
import { dryRun } from '../transfer/dry-run';
import { messages, myst, rst, shown } from './sphinx/pages';

describe('what generators let an author get away with', () => {
  test('of a repeated key in front matter, the last counts', () => {
    const page = parsePage('---\ntitle: Old\nowner: sre\ntitle: New\n---\nText');
    expect(page).toEqual({ title: 'New', frontMatter: { owner: 'sre' }, body: 'Text', warnings: [] });
  });

  test('in MDX, an indented fence below a paragraph is a fence, and one in a list stays in its item', async () => {
    const { made } = await dryRun({
      'a.mdx':
        'Example:\n    ```py\n    if a:\n      b\n\n    c\n    ```\n\n1.  Step\ngoes on\n\n    ```\n    d\n    ```\n',
    });
    expect(made['a.mdx']!.markdown).toContain('```py\nif a:\n  b\n\nc\n```');
    expect(made['a.mdx']!.html).toMatch(/<li>(?:(?!<\/li>)[^])*<code>d/);
  });

  test('a text directive shows its words', () => {
    expect(renderMarkdown('Ask :abbr[SRE]{title="x"} or a:b[0]{.c}').html).toMatch(/Ask SRE or a:b/);
  });

  test('a page may include a part of itself, but not a part that includes itself', async () => {
    const include = '.. include:: index.rst\n   :start-after: begins\n';
    const twice = await rst(
      `Top\n===\n\n.. begins\n\nKiwi\n\n.. ends\n\n${include}   :end-before: .. ends\n`,
    );
    expect([shown(twice), twice.warnings]).toEqual(['Top Kiwi Kiwi', []]);
    expect(messages(await rst(`.. begins\n\nKiwi\n\n${include}`))).toEqual([
      expect.stringContaining('includes itself'),
    ]);
  });

  test("an item's first paragraph holds together when a later one is indented less", async () => {
    expect(shown(await rst('*   See *two\n    words*.\n\n  More.\n'))).toBe('See two words. More.');
  });

  test('in MyST, fields may follow a line of text, and a last reference may lack its backtick', async () => {
    const page = await myst(
      '(top)=\n# Top\n\nOptions:\n:size: Large\n\nSee {ref}`above <top>\n\nIn {{ env.config.flavour }}',
      {},
      'myst_enable_extensions = ["fieldlist"]',
    );
    expect(page.html).toMatch(/<a href="#top">above<\/a>[^]*class="placeholder">flavour</);
    expect(shown(page)).not.toContain(':size:');
  });

  test("a short link to a path leads to the site's host", async () => {
    const conf = 'html_baseurl = f"https://tea.example/{unknown}/"\nextlinks = {"api": ("/api/%s", "%s")}';
    expect((await rst(':api:`pots`', {}, conf)).html).toContain('href="https://tea.example/api/pots"');
  });
});

describe('what a source does not state', () => {
  test.each([
    ['# 👋 Welcome to Kettle!', 'Kettle'],
    ['---\ntitle: Kettle Manual\n---\nText', 'Kettle Manual'],
    ['# Introduction', undefined],
  ])('a book whose front page is %j is named %s', async (readme, name) => {
    const summary = '# Table of contents\n\n* [Home](README.md)\n';
    expect((await dryRun({ 'README.md': readme, 'SUMMARY.md': summary })).name).toBe(name);
  });

  test("a site's pages without its settings get one hint", async () => {
    const page = (order: number) => `---\ntitle: Page ${order}\nnav_order: ${order}\n---\n`;
    const pages = { 'a.md': page(1), 'b.md': page(2) };
    expect((await dryRun(pages)).warnings).toEqual([
      { path: '_config.yml', message: expect.stringContaining('import the folder that holds both') },
    ]);
    expect((await dryRun({ ...pages, '_config.yml': 'title: Kettle | Boils' })).warnings).toEqual([]);
  });

  test("a page that only lists a blog's posts stays out with them", async () => {
    const { name, pages, made } = await dryRun({
      '_config.yml': 'title: Kettle • It boils\nurl: https://tea.example',
      '_posts/2020-01-01-hello.md': '---\ntitle: Hello\n---\n',
      'news.html': '---\ntitle: News\n---\n{% for post in site.posts %}{{ post.title }}{% endfor %}',
      ...Object.fromEntries([...'abcd'].map((one) => [`${one}.md`, '---\n---\n[News](/news.html)'])),
    });
    expect([name, pages.length]).toEqual(['Kettle', 4]);
    expect(made['a.md']!.html).toContain('href="https://tea.example/news.html"');
  });
});

test("in Wiki.js, a list's item may end in an id", async () => {
  const header =
    'title: Kettle\ndescription: \npublished: true\ndate: 2024-01-01T00:00:00.000Z\ntags: \neditor: markdown\ndateCreated: 2024-01-01T00:00:00.000Z';
  const { name, made } = await dryRun({ 'home.md': `---\n${header}\n---\n\n- Steel {#steel}\n  - Heavy\n` });
  expect(name).toBe('Kettle');
  expect(made['home.md']!.html).toMatch(/<li>Steel <a id="steel"><\/a>\s*<ul>/);
});
