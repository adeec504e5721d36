import { type FoundLink, renderMarkdown, rewriteLinks } from '../../../src/markdown';

function found(markdown: string): FoundLink[] {
  const links: FoundLink[] = [];
  rewriteLinks(markdown, (link) => (links.push(link), null));
  return links;
}

test.each([
  ['[t](../b/two%20x.md#setup)', 'link', '../b/two%20x.md#setup', '[t](/new)'],
  ['[t](/b/two/ "Title")', 'link', '/b/two/', '[t](/new "Title")'],
  ['[t](<two x.html>)', 'link', 'two x.html', '[t](</new>)'],
  ['[t][r]\n\n[r]: two.md', 'link', 'two.md', '[t][r]\n\n[r]: /new'],
  ['[t]({{< relref "two.md" >}})', 'link', 'two.md', '[t](/new)'],
  ['[[Two x|t]]', 'link', 'Two x', '[t](/new)'],
  ['<a href="a.md?b&amp;c">t</a>', 'link', 'a.md?b&c', '<a href="/new">t</a>'],
  ['!!! note\n    [t](two.md)', 'link', 'two.md', '!!! note\n    [t](/new)'],
  ['![](img/p.png)', 'image', 'img/p.png', '![](/new)'],
  ['![[p.png|40]]', 'image', 'p.png', '![](/new){ width="40" }'],
  ['<img src="img/p.png">', 'image', 'img/p.png', '<img src="/new">'],
  ['{{< figure src="p.png" >}}', 'image', 'p.png', '{{< figure src="/new" >}}'],
])('%j is found and rewritten', (markdown, kind, target, rewritten) => {
  expect(found(markdown)).toMatchObject([{ kind, target }]);
  expect(rewriteLinks(markdown, () => '/new')).toBe(rewritten);
});

test.each([
  '`[t](a.md)`',
  '```\n[[a]]\n```',
  '    ![](a.png)',
  '<!-- [t](a.md) -->',
  '\\[t](a.md)',
  'set src="a"',
])('%j holds no link', (markdown) => expect(found(markdown)).toEqual([]));

test('a link is reported with its line, and line ends stay as they were', () => {
  const markdown = '# A\r\n\r\n[![b](b.png)](c.md)\r\n[d](d.md)\r\n';
  expect(found(markdown).map(({ target, line }) => `${target}:${line}`)).toEqual([
    'b.png:3',
    'c.md:3',
    'd.md:4',
  ]);
  expect(rewriteLinks(markdown, ({ target }) => `/${target}`)).toBe(markdown.replaceAll('](', '](/'));
});

test.each([
  ['[t](../b/Two%20x.md#setup)', '/ui/docs/b/two-x#setup'],
  ['[t](two.html)', '/ui/docs/a/two'],
  ['[t](../../../b/README.md)', '/ui/docs/b'],
  ['[[Two x#First Steps|t]]', '/ui/docs/two-x#first-steps'],
])('in a page written in the hub, %s leads to %s', (markdown, address) => {
  expect(renderMarkdown(markdown, { collectionUrl: '/ui/docs', slug: 'a/one' }).links).toEqual([address]);
});
