import fc from 'fast-check';
import { renderMarkdown } from '../../../src/markdown';
import { expandMdx } from '../../../src/sources/mdx';
import { SiteFiles } from '../../../src/sources/site-files';
import { PNG } from '../../support/api';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

const convert = async (page: string, others: Files = {}) =>
  (await dryRun({ 'page.mdx': page, ...others })).made['page.mdx']!;
const words = (html: string): string =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
const expand = (body: string): string =>
  expandMdx({ body, frontMatter: {}, warnings: [] }, 'a.mdx', new SiteFiles(new Map())).body;

test.each([
  ["export const v = { n: '1.*' }\n\nVersion {v.n}, `{v.n}`{'!'}", 'Version 1.\\*, `{v.n}`!'],
  ['{["a", "b"].map((x) => <Badge key={x}>{x}</Badge>)}', '<Badge>a</Badge><Badge>b</Badge>'],
  [
    'export const Hi = ({ to, children }) => <b>{to}: {children}</b>\n\nSay <Hi to="Al">*hi*</Hi>',
    'Say <b>Al: *hi*</b>',
  ],
  ['export const code = `a\n\nb`;\n\n<Code code={code} lang="js" />', '```js\na\n\nb\n```'],
  ['<Code code={`npm i\nx@${latest}`} />', '```text\nnpm i\nx@<latest>\n```'],
  ['<Fragment set:html={"<pre><b>a</b><br />&lt;c</pre>"} />', '```text\na\n<c\n```'],
  ["<Grid items={[{ title: 'A', href: '/a', description: 'B' }]} />", '- [A](/a): B'],
  ['- <p>[a](b)</p>', '- <p markdown="mdx">[a](b)</p>'],
  ['<div id="a">\n  ## B\n</div>', '<div id="a" markdown="mdx">\n  ## B\n</div>'],
])('%j becomes %j', (page, markdown) => expect(expand(page).trim()).toBe(markdown));

test.each([
  '## Title {#id}',
  '$x_{i} + \\frac{1}{2}$ and {name}',
  '```js\nimport a from "b"\n{1 + 1}\n```',
  '<Card title="A" tags={["b"]} style={{ a: 1 }} />',
])('%j stays as it is', (page) => expect(expand(page)).toBe(page));

test('a partial takes its props, its place in a list, and the picture beside it', async () => {
  const { html, attached } = await convert(
    'import Part from "./parts/_a.mdx"\n\n1. <Part who="Al" />\n2. End',
    {
      'parts/_a.mdx': '---\ntitle: No\n---\nHi {props.who}\n\n![p](p.png)',
      'parts/p.png': PNG,
    },
  );
  expect(html).toMatch(/^<ol>\s*<li>\s*<p>Hi Al<\/p>\s*<p><img [^>]*><\/p>\s*<\/li>\s*<li>\s*<p>End/);
  expect(attached).toEqual(['parts/p.png']);
});

test("imported pictures, code and data are put in, and so are the site's simple components", async () => {
  const { html, attached } = await convert(
    `import pic from './p.png'\nimport code from './a.sh?raw'\nimport data from './d.json'\nimport Run from './Run.astro'\n
<Image src={pic} alt="P" />\n\n<Code code={code} />\n\nVersion {data.version}\n\n<Run tool="npm">Then wait</Run>`,
    {
      'p.png': PNG,
      'a.sh': 'echo kiwi',
      'd.json': '{ "version": 3 }',
      'Run.astro':
        '---\nconst { tool } = Astro.props;\n---\n<p class="a">Run {tool}</p>\n<slot />\n<style>p { top: 0 }</style>',
    },
  );
  expect(words(html)).toBe('echo kiwi Version 3 Run npm Then wait');
  expect(attached).toEqual(['p.png']);
});

test('a component that drops what it holds is not followed', () => {
  const page = 'export const Box = () => <p>Frame</p>\n\n<Box>Kiwi</Box>';
  expect(words(renderMarkdown(expand(page)).html)).toBe('Kiwi');
});

test('what only a build can make leaves a placeholder and one warning', async () => {
  const { html, warnings } = await convert(
    'import Price from "shop"\n\n<PriceTable plan="Pro" />\n\n{new Date().getDay()}',
  );
  expect(html).toContain('<span class="placeholder">Price table: Pro</span>');
  expect(warnings).toEqual([{ path: 'page.mdx', message: expect.stringContaining('<PriceTable>') }]);
});

test('a hidden file, one outside the folder and a partial that includes itself are not put in', async () => {
  const { html, warnings } = await convert(
    "import a from './.env?raw'\nimport b from '../../etc/hostname?raw'\nimport C from './_c.mdx'\n\n<Code code={a} />\n\n<Code code={b} />\n\n<C />",
    { '.env': 'SECRET', '_c.mdx': "import C from './_c.mdx'\n\nOnce <C />" },
  );
  expect(words(html)).toBe('Code Code Once C');
  expect(warnings.map(({ message }) => message)).toContain('_c.mdx was not included: It includes itself');
});

test('partials that multiply past the size of a page are refused', async () => {
  const level = (next: string): string => `import P from './_${next}.mdx'\n\n${'<P />\n\n'.repeat(40)}`;
  await expect(
    convert(level('a'), { '_a.mdx': level('b'), '_b.mdx': level('c'), '_c.mdx': 'word '.repeat(1000) }),
  ).rejects.toThrow('The page with its includes');
});

test('any text is expanded, and keeps the paragraph that follows it', () => {
  const piece = fc.constantFrom(
    ...[
      '<A',
      '<Ab>',
      '</Ab>',
      '<div>',
      '</div>',
      '/>',
      ' x={',
      ' {...',
      '{',
      '}',
      '"',
      "'",
      '(',
      ')',
      '=>',
      '`',
    ],
    ...[
      '\n',
      '\n\n',
      '  ',
      '- ',
      '| ',
      'word',
      '\nexport const Ab = (p) => <Ab {...p} />\n\n',
      '\nimport Ab from "./a.mdx"\n',
    ],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      expect(expand(`First\n\n${pieces.join('')}\n\nLast`)).toMatch(/^First\n[^]*\nLast$/);
    }),
    { seed: 11, numRuns: 500 },
  );
});
