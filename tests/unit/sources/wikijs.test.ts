import fc from 'fast-check';
import { readWikiPage } from '../../../src/sources/formats/wikijs/header';
import { dryRun } from '../transfer/dry-run';

function header(title: string, published = true): string {
  const date = '2024-05-12T21:23:36.259Z';
  return `title: ${title}\ndescription: \npublished: ${published}\ndate: ${date}\ntags: ops, on call\neditor: markdown\ndateCreated: ${date}\n`;
}
const page = (title: string, body = '', published = true): string =>
  `---\n${header(title, published)}---\n\n${body}`;

const WIKI = {
  'README.md': '# A backup of the wiki',
  'home.md': page('Start', '[Ops](/en/ops) [Rota](/ops/rota)'),
  'ops.md': page('Ops: day #2', '# First\nOne\nTwo\n\n## Second\n\n```sh\n# a\nb\n```\n'),
  'ops/rota.html': `<!--\n${header('Rota')}-->\n\n<blockquote class="is-warning"><p>Kiwi</p></blockquote>`,
  'ops/secret.md': page('Secret', '', false),
  'de/home.md': page('Anfang', '[Betrieb](/ops#erstens) [Englisch](/en/ops)'),
  'de/ops.md': page('Betrieb'),
};

test('a wiki has its home page in front, its languages apart and no page that it does not publish', async () => {
  const run = await dryRun(WIKI);
  expect(run.pages.map(({ slug, language }) => `${language} ${slug}`).sort()).toEqual([
    'de de',
    'de de/ops',
    'en index',
    'en ops',
    'en ops/rota',
  ]);
  expect(run.skipped).toContainEqual({ path: 'ops/secret.md', reason: 'It is not published in the wiki' });
});

test.each([
  ['as it is', (text: string) => text],
  ['as Windows saves it', (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a page %s keeps its title above its sections, its tags and its line breaks', async (_name, saved) => {
  expect((await dryRun({ 'ops.md': saved(WIKI['ops.md']) })).made['ops.md']).toMatchObject({
    title: 'Ops: day #2',
    tags: ['ops', 'on call'],
    markdown: '## First\nOne  \nTwo\n\n### Second\n\n```sh\n# a\nb\n```\n',
    warnings: [],
  });
});

test('a link stays in the language of its page unless it names one', async () => {
  const { made } = await dryRun(WIKI);
  expect(made['home.md']?.markdown).toBe('[Ops](/ui/docs/c/ops) [Rota](/ui/docs/c/ops/rota)');
  expect(made['de/home.md']?.markdown).toBe(
    '[Betrieb](/ui/docs/c/de/ops#erstens) [Englisch](/ui/docs/c/ops)',
  );
});

test('a page of the visual editor becomes Markdown, callouts and all', async () => {
  expect((await dryRun(WIKI)).made['ops/rota.html']).toMatchObject({
    title: 'Rota',
    markdown: '> [!WARNING]\n> Kiwi',
  });
});

test('where every language has a folder, English is the first, and pictures lie at the top', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const run = await dryRun({
    'en/home.md': page('Start', `![a](/a.svg =80x)\n\n\`\`\`diagram\n${btoa(svg)}\n\`\`\``),
    'fr/home.md': page('Accueil'),
    'a.svg': svg,
  });
  expect(run.pages.map(({ slug }) => slug).sort()).toEqual(['fr', 'index']);
  expect(run.made['en/home.md']?.attached).toEqual(['a.svg', expect.stringMatching(/diagram\.svg$/)]);
});

test("Jekyll's `published` does not make a wiki", async () => {
  const { made } = await dryRun({ 'a.md': '---\ntitle: A\npublished: true\ndate: 2024-05-12\n---\n# B' });
  expect(made['a.md']?.markdown).toBe('# B');
});

test('any title is read as it stands, and the body is kept', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme-ascii' }), (text) => {
      const title = `a${text}z`.replace(/ +/g, ' ');
      expect(readWikiPage(page(title, 'Kiwi'))).toMatchObject({ title, body: 'Kiwi', warnings: [] });
    }),
    { seed: 7 },
  );
});
