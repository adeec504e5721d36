import fc from 'fast-check';
import { rewriteLinks } from '../../../src/markdown';
import { html, text } from './rendered';

test.each([
  ['evenly', '<Note>\n    Text\n\n    - item\n\n    ```text\n    a\n      b\n    ```\n</Note>'],
  [
    'further and further',
    '<Note>\nText\n      - item\n\n<Wrap>\n          ```text\n          a\n            b\n          ```\n</Wrap>\n</Note>',
  ],
  ['more than its code', '<Note>\n    Text\n    - item\n\n    ```text\na\n      b\n```\n  </Note>'],
])('Markdown in a component may be indented %s', (_how, markdown) => {
  expect(html(`${markdown}\n\n    code`)).toBe(
    '<div class="callout callout-note"><p class="callout-title">Note</p><p>Text</p><ul><li>item</li></ul>' +
      '<pre><code class="language-text">a\n  b</code></pre></div><pre><code>code</code></pre>',
  );
});

test.each([
  ['<Card\n  title="A"\n  style={{ a: "}" }}\n\n  description={`B`}\n  cta={"C"} href="/x"\n/>', 'A B C'],
  ["<Step title={<>Don't <b>go</b></>}>\n  On\n</Step>", "Don't go On"],
  [
    '<ParamField query="limit" type="integer" default={20} required>\nHow many\n</ParamField>',
    'limit integer query default: 20 required How many',
  ],
  ['<ResponseField name="id" type="List<Id>" required={false} post={["new"]} />', 'id List<Id> new'],
  ['<Update label="May" description="v2" tags={["API", "CLI"]}>\nFaster\n</Update>', 'v2 API CLI Faster'],
  ['<Frame caption="A `b`" hint="Look">\nInside\n</Frame>', 'Look Inside A b'],
  ['<Tree>\n<Tree.Folder name="app">\n<Tree.File name="a.ts" />\n</Tree.Folder>\n</Tree>', 'app/ a.ts'],
  ['<CodeGroup>\n```sh With npm wrap\nnpm i\n```\n```py\npip\n```\n</CodeGroup>', 'With npm npm i py pip'],
  [
    "<Tabs values={[{ label: 'Linux', value: 'l' }]}>\n<TabItem value=\"l\">\nApt\n</TabItem>\n</Tabs>",
    'Linux Apt',
  ],
  ['<Code lang="js" title="a.js" code={`<b>\n\n# {x}`} />', 'a.js <b> # {x}'],
  ['<CodeBlock language="md">\n  {`# a\n\n<b>`}\n</CodeBlock>', '# a <b>'],
  ['<Details summary="More">\nKiwi\n</Details>', 'More Kiwi'],
  ['<Aside type="caution">Hot</Aside>', 'Caution Hot'],
  ['<Feature title="Fast" description="Very" />\n\n<FAQ title="Why?">\n*So*\n</FAQ>', 'Fast Very Why? So'],
  ['<Visibility for="agents">\nHidden\n</Visibility>\nShown <Icon icon="check" /> <Check />', 'Shown ✓ ✓'],
  ['a{" "}\nb {\'{\'} {"key"}', 'a b { {"key"}'],
  ['Before\n{/*\n\n## Old\n\n*/}\nAfter', 'Before After'],
  ["import {\n  A,\n  B,\n} from 'a'\nimport C from './c' // why\n\nText", 'Text'],
  [
    "export const A = () => {\n  const b = `\n\n# c (\n`;\n\n  return <p>It's 1) here</p>;\n};\n\nText",
    'Text',
  ],
  ['<div className="a">\n    **Bold**\n</div>', 'Bold'],
])('%j reads as %j', (markdown, shown) => expect(text(markdown)).toBe(shown));

test.each([
  [
    '<Card title="A" href="/a">B</Card>',
    '<div class="page-card"><p class="page-card-title"><a href="/a">A</a></p>B</div>',
  ],
  [
    '<Accordion title="Why `x`?" defaultOpen>\nSo\n</Accordion>',
    'open><summary class="callout-title" id="why-x">Why <code>x</code>?',
  ],
  ['<Tab title="Setup">\nA\n</Tab>\n\n## Setup', '<h2 id="setup">'],
  ['<img className="block dark:hidden" src="l.png" />', '<img class="only-light"'],
  ['<img className="hidden dark:block" src="d.png" />', '<img class="only-dark"'],
  ['<Tooltip tip="Means this">Word</Tooltip>', '<abbr title="Means this">Word</abbr>'],
  [
    '<Note>\n<details>\n<summary>*A*</summary>\nB\n</details>\n</Note>',
    '<details><summary><em>A</em></summary><p>B</p></details>',
  ],
  ['<Step title="<img src=x onerror=y>">\nA\n</Step>', '<img src="x" alt="" />'],
])('%j holds %s', (markdown, part) => expect(html(markdown)).toContain(part));

test("the links in a component's attributes are found, and its expressions are left alone", () => {
  const page = '<Card href={"a"} img="b.png" title="[t](c)" src={require("d e")} />';
  expect(rewriteLinks(page, ({ target }) => `/${target}`)).toBe(
    '<Card href={"/a"} img="/b.png" title="[t](/c)" src={require("d e")} />',
  );
});

test('a component may hold thousands of lines of HTML', () => {
  expect(text(`<Note>\n${'<p>a</p>\n'.repeat(3_000)}</Note>`)).toBe(`Note${' a'.repeat(3_000)}`);
});

test('no word is lost from components, however they are nested and indented', () => {
  const indent = fc.constantFrom('', '  ', '    ', '\t', '         ');
  const leaf = fc.constantFrom(
    ['@'],
    ['- @', '- @'],
    ['```js', '@', '```'],
    ['### @'],
    ['<Note>@</Note>'],
    [''],
  );
  const names = fc.constantFrom('Card', 'Step', 'Tab', 'Accordion', 'Warning', 'Unknown');
  const { block } = fc.letrec<{ block: string[] }>((tie) => ({
    block: fc
      .tuple(
        indent,
        fc.oneof(
          { maxDepth: 4 },
          leaf.map((lines) => [...lines]),
          fc
            .tuple(names, fc.array(tie('block'), { maxLength: 4 }))
            .map(([name, inner]) => [`<${name} title="@">`, ...inner.flat(), `</${name}>`]),
        ),
      )
      .map(([spaces, lines]) => lines.map((line) => spaces + line)),
  }));
  fc.assert(
    fc.property(block, (lines) => {
      let count = 0;
      const page = ['<Panel>', ...lines, '</Panel>'].join('\n').replace(/@/g, () => `w${count++}w`);
      const shown = html(page).replace(/<[^>]*>/g, ' ');
      expect(shown.match(/w\d+w/g) ?? []).toHaveLength(count);
      expect(shown).not.toMatch(/&lt;|```|###/);
    }),
    { seed: 11, numRuns: 300 },
  );
});

test.each(['<A b={', '<Ab c={`', '{/*\n', "<Ab c={'", 'export const a = {\n\n', 'import {\n\n', '<Ab {...'])(
  'a page of nothing but %j is rendered',
  (opening) => expect(text(`${opening.repeat(10_000)}\n\nEnd`)).toMatch(/End$/),
);
