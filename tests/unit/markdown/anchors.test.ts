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

test.each(['{#install}', '{ #install }', '{: #install }', '{/* #install */}'])('%s names a heading', (id) => {
  expect(renderMarkdown(`## Setup ${id}`).toc).toEqual([{ level: 2, text: 'Setup', id: 'install' }]);
});

test('a named anchor in a heading still works', () => {
  expect(renderMarkdown('## Tags<a name="t"></a>').html).toBe('<h2 id="tags">Tags<a id="t"></a></h2>\n');
});

test('a heading also answers to the id that GitHub gives it', () => {
  expect(renderMarkdown('## Q & A').html).toBe('<h2 id="q-a"><a id="q--a"></a>Q &amp; A</h2>\n');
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
