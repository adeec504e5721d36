import { renderMarkdown, slugify, slugifyPath } from '../../../src/markdown';

test('repeated headings get distinct ids, the same in the page, its contents list and its sections', () => {
  const { html, toc, sections } = renderMarkdown('## Обзор\n\nOne\n\n## Обзор\n\nTwo\n\n### Обзор 1');
  const ids = ['обзор', 'обзор-1', 'обзор-1-1'];
  expect(Array.from(html.matchAll(/<h\d id="(.*?)"/g), (match) => match[1])).toEqual(ids);
  expect(toc.map(({ id }) => id)).toEqual(ids);
  expect(sections).toEqual([
    { id: ids[0], headings: ['Обзор'], text: 'One' },
    { id: ids[1], headings: ['Обзор'], text: 'Two' },
    { id: ids[2], headings: ['Обзор', 'Обзор 1'], text: '' },
  ]);
});

test.each(['{#install}', '{ #install }', '{: #install }', '{/* #install */}', '<!-- #install -->'])(
  '%s names a heading',
  (id) => {
    expect(renderMarkdown(`## Setup ${id}`).toc).toEqual([{ level: 2, text: 'Setup', id: 'install' }]);
  },
);

test('a named anchor in a heading still works', () => {
  expect(renderMarkdown('## Tags<a name="t"></a>').html).toBe('<h2 id="tags">Tags<a id="t"></a></h2>\n');
});

/** The hub's own id of the heading that holds this one. */
function headingWith(id: string, markdown: string): string | undefined {
  const headings = renderMarkdown(markdown).html.replaceAll('&amp;', '&').split('\n');
  return /id="(.*?)"/.exec(headings.find((heading) => heading.includes(` id="${id}"`)) ?? '')?.[1];
}

test.each([
  ['server.maxBody', 'servermaxbody', ['server-maxbody', 'server.maxBody', 'server.maxbody']],
  ['Q & A', 'q-a', ['q--a', 'q-&-a', 'q-and-a']],
  [
    '2. Café au lait',
    '2-café-au-lait',
    [
      '_2-cafe-au-lait',
      'caf-au-lait',
      '2-cafe-au-lait',
      'cafe-au-lait',
      'id-2.-cafe-au-lait',
      'h-2-café-au-lait',
    ],
  ],
  ["What's max_size?", 'whats-max_size', ['what-s-max-size', 'whats-maxsize', 'what’s-max_size?']],
  ['备份', '备份', ['_1']],
])('the heading %s is %s, and answers to the ids that other sites give it', (text, id, aliases) => {
  for (const alias of aliases) expect([alias, headingWith(alias, `## ${text}`)]).toEqual([alias, id]);
});

test.each(['a-b-1', 'ab_1', 'a-b-2', 'id1'])('a repeated heading answers to %s', (alias) => {
  expect(headingWith(alias, '## a.b\n\n## a.b')).toBe('ab-1');
});

test("an alias never takes a later heading's id, and a plain heading has none", () => {
  expect(headingWith('a-b', '## a.b\n\n## A b')).toBe('a-b');
  expect(renderMarkdown('## Getting started').html).toBe('<h2 id="getting-started">Getting started</h2>\n');
});

test('the first top-level heading is offered as the title', () => {
  expect(renderMarkdown('```\n# No\n```\n\n# *Héron*\n\n# Later').heading).toBe('Héron');
});

test.each([
  ['備份指南', '備份指南'],
  ['دليل', 'دليل'],
  ['🚀', '🚀'],
  ['He\u0301ron', 'héron'],
  ['C++', 'c-plus-plus'],
  ['C#', 'c-sharp'],
  ["What's new in 1.2?", 'whats-new-in-1.2'],
  ['..', 'untitled'],
])('the title %s has the address %s', (title, slug) => expect(slugify(title)).toBe(slug));

test('an address cannot climb out of its collection', () => {
  expect(slugifyPath('../API\\Read Me')).toBe('api/read-me');
});
