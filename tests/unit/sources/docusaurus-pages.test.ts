import fc from 'fast-check';
import { withMarkedLines, withoutMdxBlocks, withTabs } from '../../../src/sources/formats/docusaurus/code';
import { PNG } from '../../support/api';
import type { Files } from '../../support/folders';
import { dryRun } from '../transfer/dry-run';

async function convert(text: string, others: Files = {}) {
  const site = await dryRun({
    'website/docusaurus.config.js': 'export default {}',
    'website/docs/a/index.mdx': text,
    ...others,
  });
  return site.made['website/docs/a/index.mdx']!;
}

test('pictures are found through @site, require and useBaseUrl', async () => {
  const page = await convert(
    `import useBaseUrl from '@docusaurus/useBaseUrl';
import three from '@site/static/img/3.png';

![](@site/static/img/1.png) <img src={require('./2.png').default} /> <img src={three} /> <img src={useBaseUrl('/img/4.png')} /> ![](pathname:///img/5.png)`,
    {
      'website/docs/a/2.png': PNG,
      ...Object.fromEntries([1, 3, 4, 5].map((name) => [`website/static/img/${name}.png`, PNG])),
    },
  );
  expect([page.brokenLinks, page.html.match(/<img src="\/api\/attachments/g)?.length]).toEqual([[], 5]);
});

test('partials take props, and code is imported, also from inside an mdx-code-block', async () => {
  const page = await convert(
    '```mdx-code-block\nimport Part from \'../_part.mdx\';\nimport code from \'!!raw-loader!@site/src/x.js\';\n```\n\n<Part name="Ada" />\n\n<CodeBlock language="js">{code}</CodeBlock>\n',
    {
      'website/docs/_part.mdx': '```mdx-code-block\nHello {props.name}.\n```',
      'website/src/x.js': 'run();\n',
    },
  );
  expect(page.markdown.trim()).toBe('Hello Ada.\n\n```js\nrun();\n```');
});

test("a card list names the category's pages, and a generated index is reached at its first page", async () => {
  const page = await convert(
    "import DocCardList from '@theme/DocCardList';\n\n<DocCardList />\n\n[More](/docs/category/deep-down)",
    {
      'website/docs/a/b.md': '---\ndescription: About bees\n---\n# Bees',
      'website/docs/a/c/_category_.json': '{"label": "Deep down", "link": {"type": "generated-index"}}',
      'website/docs/a/c/d.md': '',
    },
  );
  expect(page.markdown.trim().split(/\n+/)).toEqual([
    '- [Bees](/ui/docs/c/a/b): About bees',
    '- [Deep down](/ui/docs/c/a/c/d)',
    '[More](/ui/docs/c/a/c/d)',
  ]);
});

test('comments that mark lines of code become line numbers', async () => {
  const page = await convert(
    '```js\n// highlight-next-line\na\nb\n# highlight-start\nc\nd\ne\n# highlight-end\nf\n```',
  );
  expect(page.markdown).toBe('```js {1,3-5}\na\nb\nc\nd\ne\nf\n```');
});

test("the first version's comments become tabs", async () => {
  const page = await convert(
    '<!--DOCUSAURUS_CODE_TABS-->\n<!--npm-->\n```html\n<!--kept-->\n```\n<!--Yarn-->\nwords\n<!--END_DOCUSAURUS_CODE_TABS-->',
  );
  expect(page.html).toMatch(/class="tabs"[^]*npm[^]*kept[^]*Yarn[^]*words/);
});

test('an old version that is imported by itself keeps its ids, order and partials', async () => {
  const site = await dryRun({
    '02-b.md': "---\nid: bee\n---\nimport Part from '@site/docs/_part.md';\n\n<Part />",
    '10-a.md': '---\nsidebar_label: Ant\n---\n[b](/docs/bee)',
    '_part.md': 'Shared.',
  });
  expect(site.tree()).toEqual(['b', 'Ant']);
  expect([site.made['10-a.md']?.links, site.made['02-b.md']?.markdown.trim()]).toEqual([
    ['/ui/docs/c/bee'],
    'Shared.',
  ]);
});

test('a blog that is imported by itself starts with its newest post, and its posts find one another', async () => {
  const site = await dryRun({
    '2020-01-05-old.md': '---\ntitle: Old\n---\nA\n\n<!-- truncate -->\n',
    '2024-03-01-new/index.md': '---\ntitle: New\nauthors: me\n---\n[old](/blog/2020/01/05/old)',
  });
  expect(site.tree()).toEqual(['New', 'Old']);
  expect(site.made['2024-03-01-new/index.md']?.brokenLinks).toEqual([]);
});

test('no mix of fences and comments loses a word', () => {
  const lines = [
    'word',
    '```',
    '````mdx-code-block',
    '````',
    '// highlight-start',
    '<!--DOCUSAURUS_CODE_TABS-->',
    '<!--A-->',
    '<!--END_DOCUSAURUS_CODE_TABS-->',
    '',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 20 }), (chosen) => {
      const text = chosen.join('\n');
      expect(withMarkedLines(withTabs(withoutMdxBlocks(text))).match(/word/g)).toEqual(text.match(/word/g));
    }),
    { seed: 11, numRuns: 500 },
  );
});
