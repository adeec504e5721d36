import iconv from 'iconv-lite';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

const id = (digit: number): string => String(digit).repeat(32);
const titled = (title: string, body = '', more = ''): string => `---\ntitle: ${title}\n${more}---\n${body}`;
const wikiPage = (title: string, body: string): string => `<html><head><title>Café : ${title}</title></head>
  <body><div id="main-header"><ol id="breadcrumbs"><li><a href="index.html">Café</a></li></ol>
  <h1 class="pagetitle">${title}</h1></div><div id="main-content">${body}</div></body></html>`;
const CODE = '<pre>a\n  b</pre>';
const TABLE = `Café ${id(1)}.csv`;

/** Each is named Café, and has the page Zèbre, with two lines of code, before the page Apple. */
const SOURCES: Record<string, Record<string, string>> = {
  Sphinx: {
    'conf.py': '# Settings\nproject = "Café"\nextensions = [\n    "myst_parser",\n]\n',
    'index.rst': '.. toctree::\n\n   z\n   a\n',
    'z.rst': 'Zèbre\n=====\n\n::\n\n   a\n     b\n',
    'a.rst': 'Apple\n=====\n',
  },
  Mintlify: {
    'docs.json': '{\n"name": "Café", "theme": "mint",\n"navigation": { "pages": ["z", "a"] }\n}\n',
    'z.mdx': titled('Zèbre', '```\na\n  b\n```\n'),
    'a.mdx': titled('Apple'),
  },
  Jekyll: {
    '_config.yml': 'title: Café\ntheme: just-the-docs\n',
    'z.md': titled('Zèbre', '{% highlight text %}\na\n  b\n{% endhighlight %}\n', 'nav_order: 1\n'),
    'a.md': titled('Apple', '', 'nav_order: 2\n'),
  },
  Docusaurus: {
    'docusaurus.config.js': '// Settings\nmodule.exports = {\n  title: "Café",\n};\n',
    'sidebars.json': '{\n  "docs": ["z", "a"]\n}\n',
    'docs/z.md': '# Zèbre\n\n```\na\n  b\n```\n',
    'docs/a.md': '# Apple\n',
  },
  Notion: {
    [TABLE]: 'Name,Owner\nZèbre,Zoé\nApple,"Ann, Bob"\n',
    [`Café ${id(1)}/Zèbre ${id(3)}.md`]: '# Zèbre\n\nOwner: Zoé\n\n```\na\n  b\n```\n',
    [`Café ${id(1)}/Apple ${id(2)}.md`]: '# Apple\n',
  },
  Confluence: {
    'index.html': `<div id="main-header"><h1 class="pagetitle">Space</h1></div>
      <ul><li><a href="Z_2.html">Zèbre</a></li><li><a href="A_1.html">Apple</a></li></ul>`,
    'Z_2.html': wikiPage('Zèbre', CODE),
    'A_1.html': wikiPage('Apple', ''),
  },
};

type Saving = (path: string, text: string) => [string, string | Buffer];

const SAVINGS: Record<string, Saving> = {
  'with a byte-order mark and CRLF': (path, text) => [path, `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  'in UTF-16 with CR': (path, text) => [path, iconv.encode(text.replaceAll('\n', '\r'), 'utf16be')],
  'in Windows-1252': (path, text) => [path, iconv.encode(text, 'windows-1252')],
  'with accents apart from their letters': (path, text) => [path.normalize('NFD'), text.normalize('NFD')],
  'with extensions in capitals': (path, text) => [path.replace(/\.\w+$/, (end) => end.toUpperCase()), text],
};

function saved(files: Record<string, string>, saving: Saving): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => saving(path, text)));
}

async function shown(files: Files) {
  const run = await dryRun(files);
  const pages = Object.values(run.made).map(({ slug, html }) => [slug, html.normalize()] as const);
  const tree = JSON.stringify(run.tree()).normalize();
  return { name: run.name?.normalize(), tree, pages: Object.fromEntries(pages) };
}

describe.each(Object.entries(SOURCES))('%s', (_, files) => {
  let clean: Awaited<ReturnType<typeof shown>>;
  beforeAll(async () => (clean = await shown(files)));

  test('gives its name, order and code', () => {
    expect(clean).toMatchObject({ name: 'Café', tree: expect.stringContaining('"Zèbre","Apple"') });
    expect(Object.values(clean.pages).join()).toContain('a\n  b');
  });

  test.each(Object.entries(SAVINGS))('gives the same %s', async (_how, saving) => {
    expect(await shown(saved(files, saving))).toEqual(clean);
  });
});

test.each([
  ['semicolons', 'Name;Owner\nZèbre;Zoé\nApple;Ann, Bob\n'],
  ['tabs', 'Name\tOwner\nZèbre\tZoé\nApple\tAnn, Bob\n'],
  ['a line that names the separator', 'sep=|\nName|Owner\nZèbre|Zoé\nApple|Ann, Bob\n'],
  ['empty rows and columns', ' \nName,Owner,\nZèbre,Zoé,\n  \nApple,"Ann, Bob",\n,,\n'],
])('a database that a spreadsheet saved with %s is the same table', async (_, table) => {
  const { made } = await dryRun({ ...SOURCES.Notion, [TABLE]: table });
  expect(made[TABLE]?.markdown.split('\n').slice(2)).toEqual([
    '| Name | Owner |',
    '| --- | --- |',
    '| [Zèbre](/ui/docs/c/caf%C3%A9/z%C3%A8bre) | Zoé |',
    '| [Apple](/ui/docs/c/caf%C3%A9/apple) | Ann, Bob |',
    '',
  ]);
});

test.each(['Mintlify', 'Docusaurus'])("%s's JSON may have comments and commas to spare", async (name) => {
  const loosely: Saving = (path, text) => [
    path,
    path.endsWith('.json') ? `// The menu\n${text.replace('"a"]', '"a",]')}` : text,
  ];
  expect(await shown(saved(SOURCES[name]!, loosely))).toEqual(await shown(SOURCES[name]!));
});

test("Confluence's tags may be in capitals, and its attributes in single quotes", async () => {
  const tidied: Saving = (path, text) => [
    path,
    text.replace(/<\/?\w+| \w+=/g, (name) => name.toUpperCase()).replaceAll('"', "'"),
  ];
  expect(await shown(saved(SOURCES.Confluence!, tidied))).toEqual(await shown(SOURCES.Confluence!));
});

test.each(Object.entries(SAVINGS))('a page of HTML gives the same %s', async (_, saving) => {
  const files = saved({ 'a.html': `<title>Café</title>\n<H2>Zèbre</H2>\n${CODE}` }, saving);
  const [page] = Object.values((await dryRun(files)).made);
  expect(`${page?.title}\n${page?.markdown}`.normalize()).toMatch(/^Café\n## Zèbre\n\n```\na\n {2}b\n```\n/);
});
