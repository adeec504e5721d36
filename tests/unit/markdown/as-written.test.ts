import fc from 'fast-check';
import { renderMarkdown, rewriteLinks } from '../../../src/markdown';
import { html } from './rendered';

const callout = (kind: string, title: string, body = '<p>Kiwi</p>'): string =>
  `<div class="callout callout-${kind}">${title && `<p class="callout-title">${title}</p>`}${body}</div>`;
const tab = (label: string, body: string): string =>
  `<section class="tab"><p class="tab-label">${label}</p>${body}</section>`;

describe('Chinese, Japanese and Korean', () => {
  test.each([
    ['**注意：**请先备份', '<strong>注意：</strong>请先备份'],
    ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
    ['**설정(필수)**을', '<strong>설정(필수)</strong>을'],
    ['用**`npm`**安装~~（旧）~~的', '用<strong><code>npm</code></strong>安装<s>（旧）</s>的'],
    ['**甲**，**乙**。*丙*', '<strong>甲</strong>，<strong>乙</strong>。<em>丙</em>'],
    ['请先备份，\n再**升级**\n系统', '请先备份，再<strong>升级</strong>系统'],
    ['먼저\n백업', '먼저\n백업'],
    ['使用\nnpm', '使用\nnpm'],
  ])('%j is %j', (markdown, shown) => expect(html(markdown)).toBe(`<p>${shown}</p>`));
});

describe('a pipe in a table', () => {
  const cells = (markdown: string): string[] =>
    Array.from(html(markdown).matchAll(/<t[dh]>(.*?)<\/t[dh]>/g), ([, cell = '']) => cell);

  test.each([
    ['| `a | b` | c |', ['<code>a | b</code>', 'c']],
    ['`a || b` | ``c|`d``', ['<code>a || b</code>', '<code>c|`d</code>']],
    ['| `a \\| b` | `|` |', ['<code>a | b</code>', '<code>|</code>']],
    ['| `a|b` |', ['<code>a|b</code>', '']],
    ['| <code>a|b</code> | [[c|d]] |', ['<code>a|b</code>', '<a href="c">d</a>']],
    ['| ` | ` |', ['`', '`']],
    ['| $5 | $6 |', ['$5', '$6']],
    ['| a | b | c | |', ['a', 'b | c']],
  ])('the row %s keeps all its text', (row, kept) => {
    expect(cells(`| x | y |\n| - | - |\n${row}`)).toEqual(['x', 'y', ...kept]);
  });

  test('a head with one is still a head, in a quote too', () => {
    expect(cells('> | `a|b` | c |\n> |-|-|\n> | `d|e` | f |')).toEqual([
      '<code>a|b</code>',
      'c',
      '<code>d|e</code>',
      'f',
    ]);
  });

  test('a table in a block of code stays as it is', () => {
    const table = '| a |\n| - |\n| `b|c` | d |';
    expect(renderMarkdown(`~~~\n${table}\n~~~`).sections[0]?.text).toBe(table);
  });
});

describe("a picture's size", () => {
  test.each([
    ['![a](a.png =200x100)', 'width="200" height="100"'],
    ['![a](a.png =200x)', 'width="200"'],
    ['![a](a.png =x100)', 'height="100"'],
    ['![a](<a.png> =50%x)', 'width="50%"'],
    ['![a](a.png =200pxx100px)', 'width="200" height="100"'],
    ['![a](a.png "T" =200x)', 'title="T" width="200"'],
    ['![a](a.png =200x "T")', 'title="T" width="200"'],
    ['![a][r]\n\n[r]: a.png =200x', 'width="200"'],
    ['![a|300](a.png)', 'width="300"'],
    ['![a | 300x20](a.png)', 'width="300" height="20"'],
    ['![a](a.png){width=50%}', 'width="50%"'],
    ['![a](a.png){width="2in"}', 'width="192"'],
    ['![a](a.png){:height="36px" width="48px"}', 'height="36" width="48"'],
    ['![a](a.png){: style="width: 80px"}', 'width="80"'],
    ['![a](a.png =80x){.align-center}', 'width="80"'],
  ])('%j gives %s', (markdown, size) => {
    expect(html(markdown)).toBe(`<p><img src="a.png" alt="a" ${size} /></p>`);
    expect(rewriteLinks(markdown, () => 'b.png')).toBe(markdown.replace('a.png', 'b.png'));
  });
});

describe('callouts', () => {
  test.each([
    '{% hint style="warning" %}\nKiwi\n{% endhint %}',
    "{% hint style='warning' %}\n\nKiwi\n\n{% endhint %}",
    '{% callout type="warning" %}\nKiwi\n{% /callout %}',
    '> Kiwi\n{.is-warning}',
    '> Kiwi\n> {.is-warning}',
    '> Kiwi\n>\n> {.is-warning}',
    '> Kiwi{.is-warning}',
    '> Kiwi\n{: .warning }',
    '{: .warning }\n> Kiwi',
    '{: .warning }\nKiwi',
    'Kiwi\n{:.notice--warning}',
    'Kiwi\n{: .alert .alert-warning role="alert" }',
    '{:careful: .warning}\n\nKiwi\n{:careful}',
    '{: .warning-title }\n> Warning\n>\n> Kiwi',
    ':::warning[Warning]{icon="star" .wide}\nKiwi\n:::',
    ':::warning{icon="star" title="Warning"}\nKiwi\n:::',
  ])('%j is a warning', (markdown) => {
    expect(html(`Before\n\n${markdown}\n\nAfter`)).toBe(
      `<p>Before</p>${callout('warning', 'Warning')}<p>After</p>`,
    );
  });

  test.each([
    ['{% hint style="info" %} Kiwi {% endhint %}', callout('note', 'Info', '\n\nKiwi ')],
    [
      '<aside>\n💡 **Kiwi**\n\nFig\n</aside>',
      callout('note', '', '<p>💡 <strong>Kiwi</strong></p><p>Fig</p>'),
    ],
    ['<aside class="warning">*Kiwi*</aside>', callout('warning', '', '<em>Kiwi</em>')],
    ['{: .note }\n> {: .tip }\n> Kiwi', callout('note', 'Note', callout('tip', 'Tip'))],
    ['::: tip\n<p>Kiwi</p>\n:::\nFig', `${callout('tip', 'Tip')}<p>Fig</p>`],
    [':::: note\n::: tip\nKiwi\n::::\nFig', `${callout('note', 'Note', callout('tip', 'Tip'))}<p>Fig</p>`],
  ])('%j is one', (markdown, expected) => expect(html(markdown)).toBe(expected));
});

describe("GitBook's tags", () => {
  test.each([
    [
      '{% tabs %}\n{% tab title="A &#x26; B" %}\n* One\n{% endtab %}\n\n{% tab title="C" %}\nTwo\n{% endtab %}\n{% endtabs %}',
      `<div class="tabs">${tab('A &amp; B', '<ul><li>One</li></ul>')}${tab('C', '<p>Two</p>')}</div>`,
    ],
    [
      '{% code title="a.txt" lineNumbers="true" %}\n```\n{% endhint %}\n```\n{% endcode %}',
      '<figure class="code"><figcaption>a.txt</figcaption><pre><code>{% endhint %}</code></pre></figure>',
    ],
    [
      '{% stepper %}\n{% step %}\nOne\n{% endstep %}\n{% endstepper %}',
      '<div class="steps"><div class="step"><p>One</p></div></div>',
    ],
    [
      '{% embed url="https://example.com/?a=%20" %}',
      '<p><a href="https://example.com/?a=%20">https://example.com/?a=%20</a></p>',
    ],
    [
      '{% openapi src="a.json" path="/pet" method="post" %}\n{% endopenapi %}',
      '<p><span class="badge">POST</span> <code>/pet</code> <span class="placeholder">API reference</span></p>',
    ],
    [
      '{% @mermaid/diagram content="graph TD\n a --> b" %}',
      '<pre class="mermaid">graph TD\n a --&gt; b</pre>',
    ],
    ['Write {% tab %} or {% if a %}', '<p>Write {% tab %} or {% if a %}</p>'],
  ])('%j is rendered', (markdown, expected) => expect(html(markdown)).toBe(expected));

  test("a file's address is a link like any other", () => {
    expect(rewriteLinks('{% file src="a (1).pdf" %}', ({ target }) => `/${target.length}`)).toBe(
      '{% file src="/9" %}',
    );
  });
});

describe("kramdown's and Wiki.js' marks", () => {
  test.each([
    ['[a](b){:target="_blank" rel="noopener"}{: .btn } c', '<p><a href="b">a</a> c</p>'],
    ['Big\n{: .fs-6 .fw-300 }\nNext', '<p>Big</p><p>Next</p>'],
    ['- a\n- {: .odd } b\n{: #list }', '<ul id="list"><li>a</li><li> b</li></ul>'],
    ['| a |\n| - |\n{: .wide }', '<table><thead><tr><th>a</th></tr></thead></table>'],
    ['New\n{: .label .label-green }', '<p><span class="badge">New</span></p>'],
    ['## Set up\n{: #go }', '<h2 id="set-up">Set up<a id="go"></a></h2>'],
    ['## Contents\n{: .no_toc }\n\n1. TOC\n{:toc}\n\nKiwi', '<p>Kiwi</p>'],
    [
      '<details open markdown="block">\n  <summary>\n    Contents\n  </summary>\n  {: .text-delta }\n- TOC\n{:toc}\n</details>',
      '',
    ],
    [
      '{::options toc_levels="2..4" /}\n{::comment}\nA\n\nB\n{:/comment}\nKiwi{::comment}C{:/}',
      '<p>Kiwi</p>',
    ],
    ['<div markdown="1">\n*a*\n</div>\n```\nb\n```', '<div><p><em>a</em></p></div><pre><code>b</code></pre>'],
    [
      '<table><tr>\n<td markdown="span">*a*</td>\n</tr></table>',
      '<table><tr><td><em>a</em></td></tr></table>',
    ],
    ['- [a](b)\n{.links-list}', '<ul class="links-list"><li><a href="b">a</a></li></ul>'],
    ['<span class="big">\n[a](b){: .btn }\n</span>', '<p><span><a href="b">a</a></span></p>'],
    ['Small {.caption}', '<p class="caption">Small</p>'],
    ['{:ok}\n\nuse {.items} or {:a 1}', '<p>{:ok}</p><p>use {.items} or {:a 1}</p>'],
    ['::: mermaid\ngraph TD\n  a:::b\n:::', '<pre class="mermaid">graph TD\n  a:::b</pre>'],
  ])('%j is %s', (markdown, expected) => expect(html(markdown)).toBe(expected));

  test('a heading marked no_toc stays out of the contents list, and is still a section', () => {
    const { toc, sections } = renderMarkdown('## A\n{: .no_toc }\n\nKiwi\n\n## B');
    expect([toc.map(({ id }) => id), sections.map(({ id }) => id)]).toEqual([['b'], ['a', 'b']]);
  });

  test('the headings below a tabset are tabs, up to the next heading of its level', () => {
    const label = (name: string): string =>
      `<section class="tab"><h3 class="tab-label" id="${name}">${name}</h3>`;
    expect(html('## Tabs {.tabset}\n### a\nOne\n### b\nTwo\n## c')).toBe(
      `<div class="tabs">${label('a')}<p>One</p></section>${label('b')}<p>Two</p></section></div><h2 id="c">c</h2>`,
    );
  });
});

test.each([
  ['a // [!code highlight]\nb', '<span class="marked-line">a</span>b'],
  [
    'a # [!code --]\nb <!-- [!code ++] -->',
    '<span class="marked-line removed-line">a</span><span class="marked-line added-line">b</span>',
  ],
  ['// [!code focus:2]\na\nb\nc', '<span class="marked-line">a</span><span class="marked-line">b</span>c'],
  ['// [!code word:a]\na // why [!code error]', '<span class="marked-line">a // why</span>'],
  ['a\n// highlight-next-line\nb', 'a<span class="marked-line">b</span>'],
])('the notes in the code %j mark its lines', (code, marked) => {
  expect(html(`\`\`\`\n${code}\n\`\`\``)).toBe(`<pre><code>${marked}</code></pre>`);
});

test('no mix of these marks fails, repeats an id or loses a word', () => {
  const marks = [
    ...['{% hint %}', '{% endhint %}', '{% tabs %}', '{% tab title="a" %}', '{% endtab %}', '{% endtabs %}'],
    ...[
      '{: .note }',
      '{: .note-title }',
      '{.is-info}',
      '{: #a }',
      '{: .label }',
      '## a.b',
      '### a-b',
      '# {.tabset}',
    ],
    ...[
      '| a | b |\n| - | - |',
      '|',
      '`',
      '::: tip',
      '::::\n',
      '::: mermaid',
      '<aside>',
      '</aside>',
      '<div markdown="1">',
    ],
    ...['</div>', '>', '-', '**', '注：', '![a|3](b =1x)', 'kiwi', 'kiwi', 'kiwi'],
  ];
  const piece = fc.tuple(fc.constantFrom(...marks), fc.constantFrom(' ', '\n', '\n', '\n\n'));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
      // A tabset's own heading is not shown.
      const markdown = pieces
        .flat()
        .join('')
        .replace(/#.*\{\.tabset\}/g, '\n# {.tabset}\n');
      const page = renderMarkdown(markdown).html;
      const ids = page.match(/ id="[^"]*"/g) ?? [];
      expect(ids).toEqual([...new Set(ids)]);
      expect(page.replace(/<[^>]*>/g, '').split('kiwi').length).toBe(markdown.split('kiwi').length);
      expect(page).not.toMatch(/[\uFDD0-\uFDEF]/);
    }),
    { seed: 7, numRuns: 1_000 },
  );
});
