import fc from 'fast-check';
import { dryRun } from '../transfer/dry-run';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const SUMMARY = `# Table of contents

* [Welcome](README.md)

## Run &#x26; mend <a href="#run" id="run"></a>

* [Setting up](run/setup/README.md)
  * [On Linux](run/setup/linux-\\(old\\).md)
* [Backups](<run/back ups.md>)
* [Status](https://example.com/status)
`;
const BOOK = {
  '.gitbook.yaml': 'root: ./manual/\nredirects:\n  old/start: run/setup/README.md\n',
  'README.md': '# The repository',
  'manual/SUMMARY.md': SUMMARY,
  'manual/README.md': '# Welcome\n\n[Start](/old/start)',
  'manual/run/setup/README.md': '# Setting up',
  'manual/run/setup/linux-(old).md': '# On Linux',
  'manual/run/back ups.md': '# Backups',
  'manual/unlisted.md': '# Unlisted',
  'manual/.gitbook/assets/a (1).svg': PICTURE,
  'manual/.gitbook/includes/shared.md': '---\ntitle: Shared\n---\n\nMango',
  'manual/.gitbook/vars.yaml': 'version: 2.1',
};
const TREE = ['Welcome', { 'Run & mend': [{ 'Setting up': ['On Linux'] }, 'Backups'] }];

async function front(body: string) {
  return (await dryRun({ ...BOOK, 'manual/README.md': body })).made['manual/README.md']!;
}

test('the summary gives the tree and says which files are pages, and a redirect leads to its page', async () => {
  const run = await dryRun(BOOK);
  expect(run.tree()).toEqual(TREE);
  expect(run.skipped.map(({ path }) => path)).toContain('manual/unlisted.md');
  expect(run.made['manual/README.md']?.markdown).toContain('(/ui/docs/c/run/setup)');
});

test('the book reads the same from its folder alone, with a summary as Windows saves it', async () => {
  const alone = Object.fromEntries(
    Object.entries(BOOK).flatMap(([path, text]) =>
      /^manual\/(?!SUMM)/.test(path) ? [[path.slice(7), text]] : [],
    ),
  );
  const summary = SUMMARY.replace('run/setup/README.md', 'Run\\setup\\readme.md').replaceAll('\n', '\r\n');
  expect(
    (await dryRun({ ...alone, 'Summary.md': Buffer.from(`\uFEFF${summary}`, 'utf16le') })).tree(),
  ).toEqual(TREE);
});

test('a book among the examples does not claim the source', async () => {
  const run = await dryRun({
    'a.md': '# A',
    'examples/book.json': '{}',
    'examples/SUMMARY.md': '* [B](b.md)',
    'examples/b.md': '# B',
  });
  expect(run.made).toHaveProperty(['a.md']);
});

test("a mention shows its page's title, but not in code", async () => {
  const { markdown } = await front(
    '[setup](run/setup/ "mention")\n\n{% content-ref url="run/setup/" %}\n[setup](run/setup/#first-run)\n{% endcontent-ref %}\n\n`[a](run/setup/ "mention")`',
  );
  expect(markdown).toContain('[Setting up](/ui/docs/c/run/setup)');
  expect(markdown).toContain('[Setting up: First run](/ui/docs/c/run/setup#first-run)');
  expect(markdown).toContain('`[a](run/setup/ "mention")`');
});

test('tags are read, and the keys that only lay a page out are left', async () => {
  const page = await front(
    '---\nicon: star\nowner: sre\ntags:\n  - tag: new\n    primary: true\n  - beta\n---\n',
  );
  expect([page.tags, page.frontMatter]).toEqual([['new', 'beta'], { owner: 'sre' }]);
});

test('pictures, reusable content and variables come from the hidden folder', async () => {
  const page = await front(
    '<figure><img src=".gitbook/assets/a (1).svg" alt=""><figcaption><p>Fig</p></figcaption></figure>\n\n{% include ".gitbook/includes/shared.md" %}\n\nv<code class="expression">space.vars.version</code>&#x20;\n',
  );
  expect(page.attached).toEqual(['manual/.gitbook/assets/a (1).svg']);
  expect(page.sections[0]?.text).toBe('Fig\n\nMango\n\nv2.1');
});

test('a table of cards becomes cards that link, without its hidden columns', async () => {
  const { html } = await front(
    '<table data-view="cards"><thead><tr><th></th><th></th><th data-hidden></th><th data-hidden data-card-target></th></tr></thead><tbody><tr><td><strong>Begin</strong></td><td>Kiwi</td><td>Secret</td><td><a href="run/setup/">setup</a></td></tr></tbody></table>',
  );
  expect(html).toMatch(/"page-card-title"><a href="\/ui\/docs\/c\/run\/setup">Begin<\/a>[^]*Kiwi/);
  expect(html).not.toContain('Secret');
});

test('code that was saved as HTML is a fence again, and an expandable block can be linked to', async () => {
  const { markdown } = await front(
    '<pre class="language-js" data-title="a.js"><code class="lang-js">a &#x3C; b\n<strong>c\n</strong></code></pre>\n\n<details>\n\n<summary>Why so?</summary>\n\n</details>',
  );
  expect(markdown).toContain('```js title="a.js" {2}\na < b\nc\n```');
  expect(markdown).toContain('<summary id="why-so">');
});

test('what only GitBook can fill in or hide is marked and reported', async () => {
  const page = await front(
    '{% include "https://app.gitbook.com/s/a/~/reusable/b/" %}\n\n{% if visitor.claims.staff %}\nKiwi\n{% endif %}\n\n{% openapi src="a.json" path="/a" method="get" %}\n{% endopenapi %}',
  );
  expect(page.html.match(/class="placeholder"/g)).toHaveLength(3);
  expect(page.html).not.toContain('{%');
  expect(page.warnings).toHaveLength(3);
});

test('the languages of LANGS.md are translations, each with its own summary', async () => {
  const run = await dryRun({
    'book.json': '{"title": "Guide"}',
    'LANGS.md': '* [English](en/)\n* [Deutsch](de/)',
    'en/README.md': '# Hello',
    'en/SUMMARY.md': '* [B](b.md)\n* [A](a.md)',
    'en/a.md': '# A',
    'en/b.md': '# B',
    'de/README.md': '# Hallo',
    'de/SUMMARY.md': '* [Ah](a.md)',
    'de/a.md': '# Ah',
  });
  expect([run.name, run.tree('en'), run.tree('de')]).toEqual(['Guide', ['Hello', 'B', 'A'], ['Hallo', 'Ah']]);
  expect(
    run.pages
      .filter(({ translationKey }) => translationKey === 'a')
      .map(({ slug }) => slug)
      .sort(),
  ).toEqual(['a', 'de/a']);
});

test('the spaces of one site are its sections', async () => {
  const section = (title: string, folder: string): string =>
    `    - title: ${title}\n      children:\n        - content: { directory: ./${folder} }\n`;
  const run = await dryRun({
    'docs.yaml': `site:\n  title: Both\n  structure:\n${section('Users', 'u')}${section('Admins', 'a')}`,
    ...Object.fromEntries(
      ['u', 'a'].flatMap((folder) => [
        [`${folder}/SUMMARY.md`, '* [Top](README.md)\n* [Page](p.md)'],
        [`${folder}/README.md`, '# Top'],
        [`${folder}/p.md`, '# Page'],
      ]),
    ),
  });
  expect(run.tree()).toEqual([{ Users: ['Page'] }, { Admins: ['Page'] }]);
});

test('no mix of marks fails or loses the words around it', async () => {
  const marks = [
    ...[
      '<table data-view="cards">',
      '</table>',
      '<tr><td>',
      '<th data-hidden>',
      '<pre class="language-a">',
      '</pre>',
    ],
    ...[
      '[a](b "mention")',
      '{% if a %}',
      '{% content-ref url="',
      '" %}',
      '<summary>',
      '</summary>',
      '`',
      '\n',
      '\n\n',
    ],
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...marks), { maxLength: 12, size: 'max' }), async (middle) => {
      expect((await front(`Kiwi\n\n${middle.join('')}\n\nMango`)).markdown).toMatch(/Kiwi[^]*Mango/);
    }),
    { seed: 7, numRuns: 40 },
  );
});
