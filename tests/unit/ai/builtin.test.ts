import { rankTags } from '../../../src/plugins/assist/server/assists/tag-ranking';
import { readPage, type Reading } from '../../../src/plugins/assist/server/reading/read-page';
import { leansOnHistory } from '../../../src/plugins/chat/server/answering/follow-up';

function read(markdown: string): Reading {
  const reading = readPage({ markdown, title: '' });
  if ('refusal' in reading) throw new Error(reading.refusal);
  return reading;
}

const found = (markdown: string): string[] =>
  read(markdown)
    .findings.toSorted((a, b) => a.line - b.line)
    .map(({ line, rule }) => `${line} ${rule}`);

describe('quality checks', () => {
  const FAULTY = [
    '---',
    'title: Backups',
    '---',
    '',
    '# Backups',
    '',
    '### Too deep',
    '',
    'A short one.',
    `Then ${'one more word '.repeat(13)}ends it.`,
    '![](chart.png) TODO: say more',
    '',
    '```',
    'export DB_PASSWORD=s3cr3tvalue # TODO is fine in code',
    '```',
    '',
    '## Nothing here',
    '',
    '<!-- FIXME -->',
    '',
    '## Table',
    '',
    '| a |',
    '| - |',
    '| <img src="x.png"> |',
  ].join('\n');
  const FAULTS = [
    '7 heading-skip',
    '10 long-sentence',
    '11 missing-alt',
    '11 todo',
    '13 code-language',
    '14 secret',
    '17 empty-section',
    '19 todo',
    '25 missing-alt',
  ];

  test('name each fault by its line in the file, front matter included', () => {
    expect(found(FAULTY)).toEqual(FAULTS);
  });

  test('give the same lines for a file saved with a byte-order mark and CRLF', () => {
    expect(found(`\uFEFF${FAULTY.replaceAll('\n', '\r\n')}`)).toEqual(FAULTS);
  });

  test('see into the callouts of other dialects', () => {
    expect(found('!!! note\n\n    Text.\n    TODO\n\n    ```\n    x\n    ```')).toEqual([
      '4 todo',
      '6 code-language',
    ]);
  });

  test('find nothing in a sound page', () => {
    expect(
      found('# A\n\n## B\n\n### C\n\nUse `TODO` marks. ![A chart](c.png)\n\n```sh\n# not a heading\n```'),
    ).toEqual([]);
  });

  test('report only the links to places that the page lacks', () => {
    const { lostAnchors } = read(
      '## Обзор\n\n[a](#обзор) [b](#install) [c](#gone)\n\n## Setup {#install}\n\nText.',
    );
    expect(lostAnchors.map(({ line, target }) => [line, target])).toEqual([[3, '#gone']]);
  });

  test('score dense English as hard, and leave other languages unscored', () => {
    const dense =
      'The organisational implementation of heterogeneous authentication necessitates considerable administration. ';
    expect(found(dense.repeat(8))).toEqual(['1 readability']);
    expect(read('The cat sat on the mat. It is a good cat.').readability.score).toBeGreaterThan(90);
    expect(read('Die Datenbank wird jede Nacht gesichert.').readability).toMatchObject({
      words: 6,
      score: null,
    });
  });

  test('refuse a page past the limits of the renderer', () => {
    expect(readPage({ markdown: '> '.repeat(200) + 'deep', title: '' })).toEqual({
      refusal: expect.stringContaining('nesting'),
    });
  });
});

describe('a page with no headings', () => {
  const PAGE = [
    'This guide explains how to rotate the signing keys of the gateway. The gateway signs every token with these keys.',
    'For more information, see the handbook. Old signing keys stay valid for a day.',
    '```sh\nrotate --all\n```',
    'Billing alerts go to the finance team, who read them weekly.',
  ].join('\n\n');

  test('gets a title from its opening clause', () => {
    expect(read(PAGE).title).toBe('How to rotate the signing keys of the gateway');
  });

  test('is summed up in its own sentences, without pointers elsewhere', () => {
    const sentences = read(PAGE).summary.split(/(?<=\.) /);
    expect(sentences[0]).toMatch(/^This guide explains/);
    for (const sentence of sentences) expect(PAGE).toContain(sentence);
    expect(sentences.join()).not.toContain('handbook');
  });

  test('gets a heading where its subject changes', () => {
    expect(read(PAGE).outline.at(-1)).toEqual({ level: 2, text: 'Billing alerts go to the finance team' });
  });
});

test('an outline mends skipped levels and leaves out the title', () => {
  expect(read('# T\n\n### A\n\n##### B\n\n## C').outline).toEqual([
    { level: 2, text: 'A' },
    { level: 3, text: 'B' },
    { level: 2, text: 'C' },
  ]);
});

test('an empty page gives empty results', () => {
  expect(read('')).toMatchObject({ title: '', summary: '', outline: [], findings: [] });
});

test("tags in use come before the page's own words, and those of no bearing are left out", () => {
  const text = 'The connection pool guards the databases. Size the connection pool with care.';
  const terms = ['pool', 'connection', 'databases'].map((word) => ({ word, score: 1 }));
  const neighbours = [{ tags: ['ops'] }, { tags: ['ops'] }, { tags: [] }, { tags: ['lunch'] }];
  const tags = rankTags({
    title: '',
    text,
    terms,
    inUse: ['lunch', 'hiring', 'ops', 'Database'],
    neighbours,
  });
  expect(tags.slice(0, 2).sort()).toEqual(['Database', 'ops']);
  expect(tags.slice(2)).toEqual(['connection-pool']);
});

test.each([
  ['And how do I restore it?', true],
  ['Why?', true],
  ['What about weekends?', true],
  ['How do I rotate the signing keys?', false],
])('%j leans on the turn before it: %s', (message, leans) => {
  expect(leansOnHistory(message)).toBe(leans);
});
