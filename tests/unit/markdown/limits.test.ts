import {
  MARKDOWN_LIMITS,
  MarkdownLimitError,
  parsePage,
  renderMarkdown,
  rewriteLinks,
} from '../../../src/markdown';

const { nesting, blocks, footnotes, abbreviations, frontMatterBytes } = MARKDOWN_LIMITS;
const lines = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

test.each([
  ['quotes', `${'>'.repeat(1_000_000)} a`, 'levels of nesting'],
  ['list levels', `${'- '.repeat(10_000)}a`, 'levels of nesting'],
  ['open callouts', ':::note\n'.repeat(1_000), 'levels of nesting'],
  ['open elements', '<div>'.repeat(10_000), 'levels of nesting'],
  ['paragraphs', 'a\n\n'.repeat(blocks + 10), 'paragraphs'],
  ['footnotes', lines(footnotes + 1, (n) => `a[^${n}]\n\n[^${n}]: b\n`), 'footnotes'],
  ['abbreviations', lines(abbreviations + 1, (n) => `*[A${n}]: b`), 'abbreviations'],
  ['uses of a long reference', `[a]: /${'b'.repeat(100_000)}\n\n${'[a] '.repeat(1_000)}`, 'link addresses'],
])('a page with too many %s is refused, and the limit is named', (_name, markdown, limit) => {
  expect(() => renderMarkdown(markdown)).toThrow(
    expect.objectContaining({ name: 'MarkdownLimitError', message: expect.stringContaining(limit) }),
  );
});

test('text at the deepest level allowed is kept', () => {
  expect(renderMarkdown(`${'>'.repeat(nesting - 1)} Kiwi`).sections[0]?.text).toBe('Kiwi');
});

test('links are not rewritten in a page that is past a limit', () => {
  expect(() => rewriteLinks(`${'>'.repeat(1_000)} [a](b)`, () => 'c')).toThrow(MarkdownLimitError);
});

test.each([
  ['is too long', `a: ${'b'.repeat(frontMatterBytes)}`],
  ['is nested too deeply', `a: ${'['.repeat(40)}${']'.repeat(40)}`],
  ['refers to itself', 'a: &a [*a]'],
  ['expands without end', `a0: &a0 [x]\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`],
])('front matter that %s is kept as text, with a warning', (_name, yaml) => {
  const file = `---\n${yaml}\n---\nText`;
  expect(parsePage(file)).toMatchObject({ body: file, warnings: [{ line: 2 }] });
});
