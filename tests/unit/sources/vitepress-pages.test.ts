import fc from 'fast-check';
import { VuePage } from '../../../src/sources/formats/vitepress/vue-page';
import { PageScript } from '../../../src/sources/settings/script';
import { SiteFiles } from '../../../src/sources/site-files';
import { PNG } from '../../support/api';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

async function convert(text: string | Buffer, others: Files = {}) {
  const site = await dryRun({ '.vitepress/config.js': 'export default {}', 'page.md': text, ...others });
  return site.made['page.md']!;
}

const HOME = `---
layout: home
hero:
  name: Orchard
  tagline: Grows on you
  actions: [{ text: Start, link: /start }]
features:
  - { icon: 🍐, title: Pears, details: Soft and sweet, link: /start }
---
More.`;

test("a home page's hero and features become its text, with or without the settings", async () => {
  const alone = (await dryRun({ 'index.md': HOME, 'start.md': '' })).made['index.md'];
  for (const page of [await convert(HOME, { 'start.md': '' }), alone]) {
    expect(page?.frontMatter).toEqual({ layout: 'home' });
    expect(page?.markdown).toBe(
      '# Orchard\n\nGrows on you\n\n[Start](</ui/docs/c/start>)\n\n- **🍐 [Pears](</ui/docs/c/start>)**\\\n  Soft and sweet\n\nMore.',
    );
  }
});

test('expressions, loops, conditions and bound attributes are filled in from what the page states', async () => {
  const page = await convert(
    `---
title: Fruit
---
<script setup>
import { version } from './package.json'
import picture from './p.png'
import Part from './part.md'
const kinds = [{ name: 'Pear', ripe: true }, { name: '<Plum>' }]
</script>

# {{ $frontmatter.title }} {{ version }} <Badge text="new" />

<ul><li v-for="kind in kinds" :key="kind.name"><b v-if="kind.ripe">{{ kind.name }}</b><i v-else>{{ kind.name }}</i></li></ul>

<img :src="picture">

<Part />
`,
    { 'package.json': '{"version": "2.1"}', 'p.png': PNG, 'part.md': 'In {{ $frontmatter.title }}.' },
  );
  expect(page.markdown).toMatch(/^# Fruit 2\.1 <Badge text="new" \/>\n/);
  expect(page.html).toContain('<li><b>Pear</b></li>\n<li><i>&lt;Plum&gt;</i></li>');
  expect(page.html).toContain('<p>In Fruit.</p>');
  expect([page.attached, page.warnings]).toEqual([['p.png'], []]);
});

test('text that waits for a click is kept', async () => {
  const page = await convert(
    '<script setup>\nconst open = ref(false), hint = "<b>Ripe</b>"\n</script>\n\n<p v-if="open">Answer</p><p v-html="hint" />',
  );
  expect(page.markdown).toBe('<p>Answer</p><b>Ripe</b>');
});

test('code and what is marked v-pre stay as they are written', async () => {
  const text =
    '`{{ a }}` <span v-pre>{{ b }}</span>\n\n::: v-pre\n{{ c }}\n:::\n\n```vue\n<script setup>\n</script>\n<X :a="b" />{{ d }}\n```';
  expect(await convert(text)).toMatchObject({ markdown: text, warnings: [] });
});

test('what only a build can make leaves placeholders and one warning', async () => {
  const page = await convert(
    '<script setup>\nimport { data } from \'./x.data\'\n</script>\n\n## Title <Mark />\n\n<Chart />\n\n<p v-for="x in data">{{ x.y }}</p>\n\nIt is {{ data.count }}.',
  );
  expect(page.html.match(/class="placeholder"/g)).toHaveLength(3);
  expect(page.toc.map(({ id }) => id)).toEqual(['title']);
  expect(page.warnings).toEqual([
    { path: 'page.md', message: expect.stringContaining('Chart, data, data.count') },
  ]);
});

test("slots, a team and the site's own components of plain text show their words", async () => {
  const page = await convert(
    `<script setup>
const members = [{ name: 'Ada', title: 'Gardener' }]
</script>

## Pruning <new-mark />

<VPTeamPage>
    <template #title>Team</template>
    <VPTeamMembers :members />
</VPTeamPage>`,
    { '.vitepress/theme/NewMark.vue': '<template>\n  <Badge>\n    new\n  </Badge>\n</template>' },
  );
  expect(page.markdown.trim().split(/\s*\n\s*/)).toEqual([
    '## Pruning <Badge> new </Badge>',
    '**Team**',
    '- **Ada**: Gardener',
  ]);
});

test("a heading's id may stand between the marks that the settings choose", async () => {
  const page = await convert('## Anfang %{#start}%', {
    '.vitepress/config.js':
      "export default { markdown: { attrs: { leftDelimiter: '%{', rightDelimiter: '}%' } } }",
  });
  expect(page.toc).toEqual([{ level: 2, text: 'Anfang', id: 'start' }]);
});

test("Twoslash's notes and what it cuts off are left out of the code", async () => {
  const page = await convert('```ts twoslash\n// @noErrors\nsetup();\n// ---cut---\nshown();\n// ^?\n```');
  expect(page.markdown).toBe('```ts\nshown();\n```');
});

describe('a file is included', () => {
  const others = {
    'code/x.js':
      'one\n  // #region a\n  two\n  // #region b\n  three\n  // #endregion\n  four\n  // #endregion a\n',
    'my parts/p.md':
      '---\ntitle: P\n---\n## First {#own}\n\nalpha\n\n## Second\n\n<!-- #region r -->\nbeta\ngamma\n<!-- #endregion r -->',
  };

  test.each([
    ['<<< @/code/x.js#a', '```js [x.js]\ntwo\nthree\nfour\n```'],
    ['<<< ./code/x.js#b{1 ts:line-numbers} [Named]', '```ts {1} [Named]\nthree\n```'],
    ['<<< code/x.js#b {1, 2}', '```js {1,2} [x.js]\nthree\n```'],
    ['@[code{1-1} text](./code/x.js)', '```text\none\n```'],
    ['<!--@include: ./my parts/p.md#own-->', 'alpha'],
    ['<!-- @include: @/my parts/p.md#r{2,} -->', 'gamma'],
    ['```js\n<!--@include: ./code/x.js{,1}-->\n```', '```js\none\n```'],
    [
      'Say <!--@include: ./code/x.js{1,1}--> with `<!--@include: ./code/x.js-->`',
      'Say one with `<!--@include: ./code/x.js-->`',
    ],
  ])('by %j', async (text, expected) => {
    const page = await convert(text, others);
    expect([page.markdown.trim(), page.warnings]).toEqual([expected, []]);
  });
});

test('a page in UTF-16 with CRLF gives the same text', async () => {
  const text = '<script setup>\nconst a = "Größe"\n</script>\n\n{{ a }}\n';
  const saved = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect([(await convert(text)).markdown, (await convert(saved)).markdown]).toEqual(['Größe\n', 'Größe\n']);
});

test('loops that multiply past the size of a page are refused', async () => {
  const loops = '<p v-for="a in [1, 2, 3, 4, 5, 6, 7, 8, 9]">'.repeat(12) + '</p>'.repeat(12);
  await expect(convert(loops)).rejects.toThrow('is larger');
});

test('no mix of marks makes the template fail, or lose a word beside them', () => {
  const marks = [
    '{{',
    '}}',
    '{',
    '`',
    '```\n',
    '\n',
    '\n\n',
    '<X',
    '<X />',
    '<p v-pre>',
    '<b :a="',
    '"',
    '>',
    '</p>',
    '::: v-pre\n',
    '{{ a }}',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...marks), { maxLength: 30 }), (pieces) => {
      const vue = new VuePage(new PageScript(new SiteFiles(new Map()), 'page.md'), () => undefined);
      expect(vue.expand(`first ${pieces.join(' ')}\n\nlast`)).toMatch(/^first [^]*\n\nlast$/);
    }),
    { seed: 11, numRuns: 300 },
  );
});
