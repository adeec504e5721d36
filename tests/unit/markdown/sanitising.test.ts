import { renderMarkdown } from '../../../src/markdown';

test.each([
  ['<script>alert(1)</script>Text', 'Text'],
  ['<img src="a.png" onerror=alert(1)>', '<img src="a.png" alt="" />'],
  ['[x](javascript:alert(1))', '<p><a>x</a></p>'],
  ['[x](JaVa&#x53;cript:alert(1))', '<p><a>x</a></p>'],
  ['<a href=" java&#10;script:alert(1)">x</a>', '<p><a>x</a></p>'],
  ['<Card href="javascript:alert(1)">x</Card>', '<p><a>x</a></p>'],
  ['<svg><script>alert(1)</script></svg>Text', '<p>Text</p>'],
  ['![](data:image/svg+xml,%3Csvg%3E)', '<p><img alt="" /></p>'],
  [
    '<iframe src="https://example.com/v"></iframe>',
    '<a href="https://example.com/v">https://example.com/v</a>',
  ],
  ['<div style="position:fixed" class="dialog">x</div>', '<div>x</div>'],
  ['<form action="/x"><input name="password"></form>', '<span></span>'],
  ['</div></main>Text', 'Text'],
])('%s becomes %s', (markdown, html) => {
  expect(renderMarkdown(markdown).html.trim()).toBe(html);
});

test.each([
  '<details open><summary>More</summary>Text</details>',
  '<p>Press <kbd>Enter</kbd></p>',
  '<table><tr><td colspan="2">Cell</td></tr></table>',
])('%s is kept', (html) => expect(renderMarkdown(html).html.trim()).toBe(html));
