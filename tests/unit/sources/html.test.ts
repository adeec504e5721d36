import fc from 'fast-check';
import { renderMarkdown } from '../../../src/markdown';
import { escapeHtml } from '../../../src/markdown/html/escape';
import { htmlToMarkdown } from '../../../src/sources/html';
import { callout } from '../../../src/sources/html/blocks';

async function shown(html: string): Promise<string> {
  const { sections } = renderMarkdown(await htmlToMarkdown(html));
  return sections.map(({ headings, text }) => `${headings.at(-1) ?? ''} ${text}`).join(' ');
}

const withoutSpace = (text: string): string => text.replace(/\s/g, '');

describe('HTML to Markdown', () => {
  test.each([
    ['headings', '<h1>One</h1><h3><b>Three</b><a href="#x">¶</a></h3><h2> </h2>', '# One\n\n### Three'],
    ['marks', '<b>a</b><b>b</b> <i>c </i><s>d</s> H<sub>2</sub>O', '**ab** *c* ~~d~~ H<sub>2</sub>O'],
    ['marks that Markdown would not see', '<b>Note:</b>text', '<strong>Note:</strong>text'],
    ['marks made with styles', '<span style="font-weight:700">a</span>: b', '**a**: b'],
    ['a line break at the edge of a mark', 'a<b> b<br></b>c', 'a **b**  \nc'],
    ['a link after a shout', 'Go!<a href="a">b</a> Go!', 'Go\\![b](a) Go!'],
    ['a gap within a mark', '<b>a<br><br>b</b>', '**a<br><br>b**'],
    ['nested lists', '<ol start="3"><li><p>a</p><ul><li>b</li></ul></li><li>c</ol>', '3. a\n   - b\n4. c'],
    ['a list straight inside a list', '<ul><li>a</li><ul><li>b</li></ul></ul>', '- a\n  - b'],
    ['two lists in a row', '<ol><li>a</ol><ol><li>b</ol>', '1. a\n\n1) b'],
    ['tasks', '<ul><li><input type=checkbox checked> a<li><input type=checkbox>b</ul>', '- [x] a\n- [ ] b'],
    [
      'code',
      '<pre><code class="language-js">a<br>```\n\n\n  *b*</code></pre>',
      '````js\na\n```\n\n\n  *b*\n````',
    ],
    ['code in a line', '<code>a `b` *c*</code>', '`` a `b` *c* ``'],
    ['a picture', '<img src="a (1).png" alt="[A]" width="30">', '![\\[A\\]](a%20%281%29.png){width="30"}'],
    [
      'a frame',
      '<iframe src="https://example.com/v" title="Film"></iframe>',
      '[Film](https://example.com/v "Film")',
    ],
    ['details', '<details><summary>More</summary><p>a</p></details>', '> [!DETAILS]- More\n> a'],
    ['definitions', '<dl><dt>a</dt><dd>b</dd></dl>', 'a\n\n:   b'],
    ['a formula', '<math><mi>x</mi><annotation>x^2</annotation></math>', '$x^2$'],
    ['no scripts or styles', '<style>p{}</style>a<script>b()</script><template><p>c</template>', 'a'],
    [
      'a table',
      '<table><tr><th>A<th>B<tr><td><p>a|b</p><p>c</p><td align=right><code>x|y</code></table>',
      '| A | B |\n| --- | --: |\n| a\\|b<br>c | `x\\|y` |',
    ],
    [
      'footnotes',
      '<p>a<sup><a href="#footnote-7" id="footnote-ref-7">[1]</a></sup></p><ol><li id="footnote-7"><p>b <a href="#footnote-ref-7">↑</a></p></li></ol>',
      'a[^1]\n\n[^1]: b',
    ],
    [
      'the anchors that links lead to, and no others',
      '<a href="#_Toc1">a</a> <a href="#p">b</a><h2><a id="_Toc1"></a>Set up</h2><p id="p">c</p><p id="q">d</p>',
      '[a](#set-up) [b](#p)\n\n## Set up\n\n<a id="p"></a>c\n\nd',
    ],
  ])('writes %s', async (_what, html, markdown) => {
    expect(await htmlToMarkdown(html)).toBe(markdown);
  });

  test('a table with merged cells or blocks stays a table, with Markdown in its cells', async () => {
    const table =
      '<table class="x"><tr><th colspan="2">A<tr><td><ul><li><b>a</b></ul><td><pre>b\n\nc</pre></table>';
    expect(renderMarkdown(await htmlToMarkdown(table)).html.replace(/>\n+/g, '>')).toBe(
      '<table><tr><th colspan="2">A</th></tr><tr><td><ul><li><strong>a</strong></li></ul></td>' +
        '<td><pre><code>b\n\nc\n</code></pre></td></tr></table>',
    );
  });

  test('a caller adds rules, and changes the addresses of pictures and links', async () => {
    const markdown = await htmlToMarkdown(
      '<div class="tip"><img src="data:image/png;base64,AA"> <a href="a.html">a</a></div><p id="far">b</p>',
      {
        rules: [{ selector: 'div.tip', write: (content) => callout('tip', '', content) }],
        image: () => 'one.png',
        link: (target) => target.replace('html', 'md'),
        keepsAnchor: (id) => id === 'far',
      },
    );
    expect(markdown).toBe('> [!TIP]\n> ![](one.png) [a](a.md)\n\n<a id="far"></a>b');
  });

  test.each([
    ['20 MB', 'a'.repeat(21 * 1024 * 1024)],
    ['250 levels', '<div>'.repeat(100_000)],
    ['250 levels', `<table>${'<div>'.repeat(100_000)}`],
    [
      '200,000 elements',
      `<p>${Array.from({ length: 50 }, (_, n) => `<b id=${n}>`).join('')}${'<p>a'.repeat(9000)}`,
    ],
  ])('HTML past the limit of %s is refused', async (limit, html) => {
    await expect(htmlToMarkdown(html)).rejects.toThrow(limit);
  });

  const marks =
    String.raw`$ $$ [[ ]] [ ] ( ) ::: {% %} {{< >}} {#a} { } < > <b> == = * ** _ ~ ~~ ^ ^^ %% ++ \ | # - + 1. 2) : :tada:
    ! !!! ??? /// &amp; --- a b é 注 https://example.com/ [!TIP] [^1] <!-- -->`.split(/\s+/);
  const text = fc
    .array(fc.constantFrom(...marks, ' ', ' ', '`', 'import a from "b"', 'export const a = 1'), {
      maxLength: 6,
    })
    .map((parts) => parts.join(''));

  test('text stays text, whatever it looks like and wherever it stands', async () => {
    const tags = [
      'p',
      'b',
      'i',
      's',
      'h2',
      'blockquote',
      'span',
      'sup',
      'ul><li',
      'table><tr><td>x<td',
      'br',
    ];
    const piece = fc.tuple(fc.subarray(tags, { maxLength: 2 }), text);
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 4 }), async (pieces) => {
        const html = pieces.map(([around, words]) =>
          around.reduce((inner, tag) => `<${tag}>${inner}</${/^\w+/.exec(tag)?.[0]}>`, escapeHtml(words)),
        );
        const words = pieces.map(
          ([around, own]) => (around.some((tag) => tag.includes('x')) ? 'x' : '') + own,
        );
        expect(withoutSpace(await shown(html.join('')))).toBe(withoutSpace(words.join('')));
      }),
      { seed: 11, numRuns: 300 },
    );
  });

  test('words that were apart stay apart, and the others together', async () => {
    const marks = ['b', 'i', 'span', 'a href="x"', 'sub', 'mark'].flatMap((tag) => [
      `<${tag}>`,
      `</${tag.split(' ')[0]}>`,
    ]);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...marks, 'w', 'w', 'w', '.', ' ', '&nbsp;', '<br>'), {
          maxLength: 12,
          size: 'max',
        }),
        async (parts) => {
          const html = parts.join('');
          const words = (all: string): string[] => all.split(/\s+/).filter(Boolean);
          expect(words(await shown(html))).toEqual(
            words(html.replace(/<br>|&nbsp;/g, ' ').replace(/<[^>]*>/g, '')),
          );
        },
      ),
      { seed: 11, numRuns: 300 },
    );
  });

  test('no word is lost from tag soup', async () => {
    const names =
      'p div b a ul ol li table tr td th caption pre code dl dt dd details summary h2 blockquote'.split(' ');
    const tag = fc.constantFrom(
      ...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
      '<a href="x">',
      '<br>',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(tag, { maxLength: 14 }), async (tags) => {
        const result = await shown(tags.map((each, index) => `${each}w${index}w `).join(''));
        for (const index of tags.keys()) expect(result).toContain(`w${index}w`);
      }),
      { seed: 11, numRuns: 300 },
    );
  });
});
