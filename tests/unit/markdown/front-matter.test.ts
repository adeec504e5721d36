import { parsePage } from '../../../src/markdown';

const YAML = '---\ntitle: "Ops: day 2"\ntags: [ops]\nowner: sre\n---\n\nText.\n';
const PAGE = {
  title: 'Ops: day 2',
  tags: ['ops'],
  frontMatter: { owner: 'sre' },
  body: 'Text.\n',
  warnings: [],
};

test.each([
  ['YAML', YAML],
  ['TOML', '+++\ntitle = "Ops: day 2"\ntags = ["ops"]\nowner = "sre"\n+++\n\nText.\n'],
  ['JSON', '{\n"title": "Ops: day 2", "tags": ["ops"], "owner": "sre"\n}\n\nText.\n'],
  ['a MultiMarkdown header', 'Title: Ops: day 2\nTags: ops\nowner: sre\n\nText.\n'],
  ['a file with a byte-order mark', `\uFEFF${YAML}`],
  ['a file with CRLF line ends', YAML.replaceAll('\n', '\r\n')],
  ['a file with CR line ends', YAML.replaceAll('\n', '\r')],
  ['a file with blank lines on top', `\n  \n${YAML}`],
  ['fences with spaces after them', YAML.replaceAll('---', '--- ')],
  ['a block closed by three dots', YAML.replace('sre\n---', 'sre\n...')],
  ['keys in capitals', YAML.replace('title', 'TITLE').replace('tags', 'Tags')],
])('%s gives the title, the tags, the other keys and the body', (_name, file) => {
  expect(parsePage(file)).toEqual(PAGE);
});

test.each(['ops, db', '[ops, db]', '\n  - ops\n  - db\n  - ops', '"#ops #db"', 'ops; db', 'ops，db'])(
  'the tags written as %j are ops and db',
  (tags) => expect(parsePage(`---\ntags: ${tags}\n---\n`).tags).toEqual(['ops', 'db']),
);

test('values that look like numbers or booleans keep their spelling', () => {
  const page = parsePage('---\ntitle: 1.10\ntags: [007, no]\nid: 12345678901234567890\ncount: 3\n---\n');
  expect(page).toMatchObject({ title: '1.10', tags: ['007', 'no'] });
  expect(page.frontMatter).toEqual({ id: '12345678901234567890', count: 3 });
});

test.each(['sidebar_position', 'nav_order', 'weight', 'order'])('%s gives the position', (key) => {
  expect(parsePage(`---\n${key}: 4\n---\n`).position).toBe(4);
});

test('a programming language is not taken for the language of the page', () => {
  expect(parsePage('---\nlang: pt_BR\n---\n').language).toBe('pt-BR');
  expect(parsePage('---\nlanguage: python\n---\n')).toMatchObject({ frontMatter: { language: 'python' } });
});

test.each([
  ['invalid YAML', '---\ntitle: A\ntags: [a\n---\nText', 3],
  ['invalid TOML', '+++\ntitle = "A"\ntags = a\n+++\nText', 3],
  ['a block that is never closed', '---\ntitle: A\n\nText', 1],
])('%s stays in the text, with a warning that names the line', (_name, file, line) => {
  expect(parsePage(file)).toEqual({
    body: file,
    frontMatter: {},
    warnings: [{ line, message: expect.stringContaining('kept as text') }],
  });
});

test.each([
  '',
  '---\n\nA page that opens with a rule.\n\n---\n',
  '---\n\n# Title\n\n---\n',
  'Note: read this.\n\nText',
  '{{< note >}}',
])('the page %j has no front matter', (file) =>
  expect(parsePage(file)).toEqual({ body: file, frontMatter: {}, warnings: [] }),
);

test('a key named __proto__ is left out, with a warning', () => {
  const page = parsePage('---\n__proto__: {admin: true}\n---\n');
  expect(page.frontMatter.admin).toBeUndefined();
  expect(page.warnings).toEqual([{ line: 2, message: expect.stringContaining('reserved name') }]);
});

describe('the review date', () => {
  const read = (date: string): ReturnType<typeof parsePage> => parsePage(`---\nreview_by: ${date}\n---\n`);

  test.each([
    ...['2027-03-25', '"2027-03-25"', '2027-3-25', '2027/03/25', '2027.03.25', '20270325', '2027–03–25'],
    ...['2027-03-25T23:30:00-08:00', '2027-03-25 00:10:00 +0900', '25.03.2027', '25/03/2027', '3/25/2027'],
    ...['March 25, 2027', 'Mar. 25th 2027', '25 MARCH 2027', '25th of March, 2027', '25-Mar-2027'],
    ...['Thu, 25 Mar 2027 10:00:00 GMT', 'Thursday, March 25, 2027', '2027年3月25日', '２０２７／３／２５'],
  ])('%s is 25 March 2027', (date) => {
    expect(read(date)).toMatchObject({ reviewBy: '2027-03-25', warnings: [] });
  });

  test.each(['2027-03-25', '2027-03-25T23:30:00-08:00'])('%s in TOML is the same day', (date) => {
    expect(parsePage(`+++\nreviewBy = ${date}\n+++\n`).reviewBy).toBe('2027-03-25');
  });

  test.each([
    ['03/04/2027', 'could be 2027-04-03 or 2027-03-04'],
    ...['2027-02-30', '2027-13-01', '2027-01-366', '3/25/27', 'soon'].map((date) => [date, 'is not a date']),
  ])('%s is kept as written and never guessed', (date, problem) => {
    expect(read(date)).toEqual({
      body: '',
      frontMatter: { review_by: date },
      warnings: [{ line: 2, message: expect.stringContaining(problem) }],
    });
  });
});
