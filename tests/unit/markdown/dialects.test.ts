import { renderMarkdown } from '../../../src/markdown';
import { html, text } from './rendered';

test.each([
  ':::warning Careful\nKiwi\n:::',
  '::: warning Careful\n\nKiwi\n\n:::',
  ':::warning[Careful]\nKiwi\n:::',
  '!!! warning "Careful"\n\n    Kiwi',
  '/// warning | Careful\nKiwi\n///',
  '> [!WARNING] Careful\n> Kiwi',
  '> [!warning] Careful\nKiwi',
  '{{% warning title="Careful" %}}\nKiwi\n{{% /warning %}}',
  '<Callout type="warning" title="Careful">\n  Kiwi\n</Callout>',
])('%j is a warning callout', (markdown) => {
  expect(html(`${markdown}\n\nAfter`)).toBe(
    '<div class="callout callout-warning"><p class="callout-title">Careful</p><p>Kiwi</p></div><p>After</p>',
  );
});

test.each(['??? tip\n    Kiwi', '> [!tip]-\n> Kiwi'])('%j is a folded callout', (markdown) => {
  expect(html(markdown)).toBe(
    '<details class="callout callout-tip"><summary class="callout-title">Tip</summary><p>Kiwi</p></details>',
  );
});

test.each([
  '=== "A"\n    One\n\n=== "B"\n    Two',
  '<Tabs>\n<TabItem label="A">\n\nOne\n\n</TabItem>\n<TabItem label="B">\n\nTwo\n\n</TabItem>\n</Tabs>',
  '{{< tabs >}}\n{{% tab "A" %}}\nOne\n{{% /tab %}}\n{{% tab "B" %}}\nTwo\n{{% /tab %}}\n{{< /tabs >}}',
])('%j is a pair of tabs', (markdown) => {
  const tab = (label: string, body: string): string =>
    `<section class="tab"><p class="tab-label">${label}</p><p>${body}</p></section>`;
  expect(html(markdown)).toBe(`<div class="tabs">${tab('A', 'One')}${tab('B', 'Two')}</div>`);
});

test.each([
  ["import T from './t'\n\n<T>Mango</T>", 'Mango'],
  ['export const meta = {\n  a: 1,\n}\n\nMango {/* hidden */}', 'Mango'],
  ['import the data first', 'import the data first'],
  ['{{< note >}}Kiwi{{< /note >}}', 'Note Kiwi'],
  ['{{< new-in 0.1 />}}', 'New in 0.1'],
  ['{{</* note */>}}', '{{< note >}}'],
  ['::: code-group\n```sh [npm]\nnpm i\n```\n:::', 'npm npm i'],
  ['Shown %%hidden%%\n\n[[toc]]', 'Shown'],
  ['A List<String> in <your-bucket>', 'A List<String> in <your-bucket>'],
  [':man_raising_hand: :man_unheard_of:', '🙋‍♂️ :man_unheard_of:'],
  ['arn:aws:s3:::bucket at 10:30:45 :tada:', 'arn:aws:s3:::bucket at 10:30:45 🎉'],
  ['The [`site_dir` folder][mkdocs.site_dir] of [MkDocs][mkdocs]', 'The site_dir folder of MkDocs'],
  ['<div class="options-api">\n\nKiwi\n\n</div>', 'Options API Kiwi'],
  ["```sh-vue\ncd {{'<name>'}}\n```", 'cd <name>'],
  ['grid[row][cell.x]', 'grid[row][cell.x]'],
  ['```\n:::tip\n!!! note\n[[a]]\n```', ':::tip !!! note [[a]]'],
])('%j reads as %j', (markdown, shown) => expect(text(markdown)).toBe(shown));

test.each([
  ['- [x] Done', '<li class="task"><input type="checkbox" disabled checked aria-label="Done" />'],
  ['| a |\n| --: |\n| 1 |', '<td align="right">1</td>'],
  ['A[^n]\n\n[^n]: Note', '<sup class="footnote-ref"><a href="#fn1" id="fnref1">1</a></sup>'],
  ['- A[^n]\n\n  [^n]:\n    Note', '<li id="fn1"><p>Note '],
  ['Term\n: Meaning', '<dt id="term">Term</dt><dd>Meaning</dd>'],
  ['++ctrl+c++', '<kbd>Ctrl</kbd>+<kbd>C</kbd>'],
  ['![a](a.png){ width="30" }', '<img src="a.png" alt="a" width="30" />'],
  [
    '```js title="a.js"\nlet a\n```',
    '<figcaption>a.js</figcaption><pre><code class="language-js"><span class="hljs-keyword">let',
  ],
  ['```text {2}\na\nb\n```', 'a<span class="marked-line">b</span>'],
  ['```mermaid\na --> b\n```', '<pre class="mermaid">a --&gt; b'],
  ['## Size {#pool.size}\n\n[the size][pool.size]', '<a href="#pool.size">the size</a>'],
])('%j holds %s', (markdown, part) => expect(html(markdown)).toContain(part));

test('a page renders the same with a byte-order mark and CRLF line ends', () => {
  const page = '# A\n\n!!! note\n    Kiwi  \n    Fig\n\n```js\nlet a\n```\n';
  expect(renderMarkdown(`\uFEFF${page.replaceAll('\n', '\r\n')}`)).toEqual(renderMarkdown(page));
});
