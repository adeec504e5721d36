import fc from 'fast-check';
import { PNG } from '../../support/api';
import { dryRun } from '../transfer/dry-run';

const page = (front: string, body = '') => `---\n${front}\n---\n${body}`;
const four = Object.fromEntries([...'wxyz'].map((name) => [`${name}.md`, page(`title: ${name}`)]));

async function rendered(body: string, more = {}) {
  return (
    await dryRun({ '_config.yml': 'title: Orchard\nbaseurl: /o', 'a.md': page('title: A', body), ...more })
  ).made['a.md']!;
}

test('pages name their parents by title, and collections are sections', async () => {
  const site = await dryRun({
    '_config.yml':
      'title: Orchard\ncollections: {tools: {output: true}, staff: {}}\njust_the_docs: {collections: {tools: {name: The shed}}}\nexclude: [README.md]',
    'README.md': '# Repository',
    'z.md': page('title: Fruit\nnav_order: 1'),
    'a/b.md': page('title: Pears\nparent: Fruit\nnav_order: 2'),
    'c.md': page('title: Apples\nparent: Fruit\nnav_order: 1'),
    'd.md': page('title: Care\nparent: Apples'),
    'e.md': page('title: Care\nparent: Pears'),
    'f.md': page('title: Frost\nparent: Care\ngrand_parent: Pears'),
    'g.md': page('title: Secret\npublished: false'),
    '_tools/saw.md': page('title: Saw'),
    '_staff/x.md': page('title: No page'),
    '_private/y.md': page('title: Not read'),
  });
  expect(site.name).toBe('Orchard');
  expect(site.tree()).toEqual([
    { Fruit: [{ Apples: ['Care'] }, { Pears: [{ Care: ['Frost'] }] }] },
    { 'The shed': ['Saw'] },
  ]);
  expect(site.skipped).toContainEqual({ path: 'g.md', reason: expect.stringContaining('not published') });
});

test("a theme's menu in _data gives the tree, and permalinks the addresses that links are counted from", async () => {
  const site = await dryRun({
    'docs/_config.yml': 'collections: {docs: {output: true, permalink: /:collection/:name/}}',
    'docs/_data/navigation.yml':
      'main: [{title: Start, url: /docs/start/}]\ndocs:\n- title: Begin\n  children: [{title: Go, url: /docs/start/}, {title: Up, url: /docs/set-up/}]\n- title: More\n  children: [{title: Why, url: /why/}]',
    'docs/_docs/01.md': page('permalink: /docs/start/', '[a](../set-up/#x) [b](/old.html)'),
    'docs/_docs/deep/Set up.md': page('title: Setting up'),
    'docs/_docs/why.md': page('permalink: /why/\nredirect_from: /old.html'),
    'docs/_docs/unlisted.md': page('title: Unlisted\norder: 1'),
  });
  expect(site.tree()).toEqual([{ Begin: ['Go', 'Up', 'Unlisted'] }, { More: ['Why'] }]);
  expect(site.made['docs/_docs/01.md']?.links).toEqual(['/ui/docs/c/docs/set-up#x', '/ui/docs/c/why']);
});

test('posts stay out and their links lead to the site, unless posts are all that there is', async () => {
  const post = {
    '_config.yml': 'url: https://orchard.example\npermalink: pretty',
    '_posts/2024-03-01-spring.md': page('title: Spring'),
  };
  const site = await dryRun({
    ...post,
    ...four,
    'a.md': page('title: A', '[p]({% post_url 2024-03-01-spring %})'),
  });
  expect(site.made['a.md']?.markdown).toBe('[p](https://orchard.example/2024/03/01/spring/)');
  expect(site.skipped).toEqual([{ path: '_posts', reason: expect.stringContaining('A blog') }]);
  expect((await dryRun(post)).pages.map(({ slug }) => slug)).toEqual(['2024/03/01/spring']);
});

test('Liquid is filled from the settings, the data and the includes', async () => {
  const made = await rendered(
    [
      '{{ site.title }}: {{ page.title }}. {% for row in site.data.fruit.kinds %}{{ row.name }} {% endfor %}',
      "[b]({% link b.md %}) [c]({{ site.url }}{{ site.baseurl }}/b.html) ![]({{ 'img/p.png' | relative_url }})",
      '{% include box.html text="Mind the \\"gap\\"" who=page.title %}',
      '{% raw %}`{{ kept }}`{% endraw %}',
    ].join('\n\n'),
    {
      'b.md': '',
      'img/p.png': PNG,
      '_data/fruit/kinds.csv': 'name\nMango\nKiwi\n',
      '_includes/box.html':
        '<div>\n    {% if {{include.who}} %}<p>{{ include.text }}, {{ include.who }}</p>{% endif %}\n</div>',
    },
  );
  expect(made).toMatchObject({ brokenLinks: [], warnings: [], attached: ['img/p.png'] });
  for (const words of ['Orchard: A. Mango Kiwi', '<p>Mind the "gap", A</p>', '<code>{{ kept }}</code>'])
    expect(made.html).toContain(words);
});

test('highlighted code is a fence, also in a list', async () => {
  const made = await rendered(
    '- Item\n\n  {% highlight ruby linenos %}\n  puts "```"\n  {% endhighlight %}\n- Next',
  );
  expect(made.markdown).toMatch(/^- Item\n\n {2}````ruby\n {2}puts "```"\n {2}````\n\s*- Next$/);
});

test("a plugin's tag keeps its text or leaves a placeholder, and a theme's include is judged by its parameters", async () => {
  const made = await rendered(
    '{% fancy %}Mango{% endfancy %}\n\n{% youtube abc %}\n\n{% include tip.html content="Kiwi" %}',
  );
  expect(made.html).toMatch(/Mango[^]*<span class="placeholder">youtube abc<[^]*callout-tip[^]*Kiwi/);
  expect(made.warnings).toEqual([{ path: 'a.md', message: expect.stringContaining('"youtube"') }]);
});

test('links that an include defines and the page does not use are dropped', async () => {
  const made = await rendered('[B][b]\n\n{% include links.html %}', {
    'b.md': '',
    '_includes/links.html': '[b]: b.html\n[c]: gone.html',
  });
  expect(made).toMatchObject({ markdown: '[B][b]\n\n[b]: /ui/docs/c/b', brokenLinks: [] });
});

test.each([
  ['is not closed', '{% if x %}Mango'],
  [
    'loops for ever',
    'Mango {% for a in (1..999999999) %}{% for b in (1..999999999) %}{% endfor %}{% endfor %}',
  ],
  ['includes itself', 'Mango {% include self.md %}'],
  [
    'doubles a text',
    'Mango {% assign s = "xx" %}{% for a in (1..60) %}{% assign s = s | append: s %}{% endfor %}',
  ],
  [
    'doubles a capture',
    'Mango {% capture s %}x{% endcapture %}{% for a in (1..60) %}{% capture s %}{{ s }}{{ s }}{% endcapture %}{% endfor %}{{ s }}',
  ],
])('Liquid that %s stays as written, with a warning', async (_, body) => {
  const made = await rendered(body, { '_includes/self.md': '{% include self.md %}{% include self.md %}' });
  expect(made.markdown).toBe(body);
  expect(made.warnings[0]?.message).toContain('left as written');
});

test('Liquid reads no hidden file, nothing outside the source and nothing of JavaScript', async () => {
  const made = await rendered(
    `{% include_relative .env %} {% include ../../x %} {% render "${__filename}" %} {{ site.title.constructor }}{{ page.__proto__ }}`,
    { '.env': 'SECRET' },
  );
  expect(made.html).not.toMatch(/SECRET|fast-check|function|\[object/);
});

test('the pages alone, in UTF-16 with CRLF, give the same tree and text', async () => {
  const files = {
    'a.md': page('title: Héron\nnav_order: 1', '{{ page.title }}'),
    'B.MD': page('title: B\nparent: Héron\nnav_order: 1'),
  };
  const saved = Object.entries(files).map(([name, text]) => [
    name,
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]);
  for (const source of [files, Object.fromEntries(saved)]) {
    const site = await dryRun(source);
    expect([site.tree(), site.made['a.md']?.markdown]).toEqual([[{ Héron: ['B'] }], 'Héron']);
  }
});

test('any mix of tags, settings and menus gives a page that still has its first word', async () => {
  const piece = fc.constantFrom(
    '{%',
    '%}',
    '{{',
    '}}',
    ' if x ',
    ' endif ',
    ' include ',
    ' highlight ',
    ' endhighlight ',
    ' link ',
    ' tab ',
    ' raw ',
    ' else ',
    '|',
    '"',
    '\n',
    'a.md',
    'site.pages',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { maxLength: 20 }),
      fc.jsonValue({ maxDepth: 3 }),
      async (pieces, value) => {
        const settings = Object.fromEntries(
          ['collections', 'defaults', 'exclude', 'nav', 'languages', 'permalink'].map((key) => [key, value]),
        );
        const site = await dryRun({
          '_config.yml': JSON.stringify(settings),
          '_data/nav.json': JSON.stringify(value),
          'page.md': page('title: A', `Mango ${pieces.join('')}`),
        });
        expect(site.made['page.md']?.html).toContain('Mango');
      },
    ),
    { seed: 11, numRuns: 150 },
  );
});
