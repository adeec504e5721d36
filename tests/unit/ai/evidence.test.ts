import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { answerHtml } from '../../../src/plugins/chat/server/answering/answer-html';
import { CheckedAnswer } from '../../../src/plugins/chat/server/evidence/checked-answer';
import { sectionBlocks } from '../../../src/plugins/chat/server/excerpts/section-blocks';
import { statementsOf } from '../../../src/plugins/chat/server/excerpts/statements';

const trusting = new MarkdownIt({ html: true });
const wary = new MarkdownIt().disable(['image', 'link']);

function checker(sources, question = '') {
  const exhibits = [sources].flat().map((markdown, at) => {
    const blocks = sectionBlocks(wary.render(markdown), null);
    const statements = statementsOf(blocks.map(({ text }) => text).join('\n\n'), blocks);
    return { n: at + 1, label: 'Handbook', statements, sent: statements };
  });
  return new CheckedAnswer(exhibits, question);
}

function checked(sources, reply) {
  const answer = checker(sources);
  answer.hear(reply, true);
  return answer.markdown;
}

const KEYS = 'Keys must not be shared, and last 30 days.';
const STEPS =
  'To restore:\n\n1. Stop the hub.\n2. Run this:\n\n   ```sh\n   hub restore --dry-run a.tar\n   ```\n3. Start the hub.';

test.each([
  [KEYS, 'Keys last 30 days', 'Keys last 30 days [1]'],
  [KEYS, "Keys mustn't be shared [9].", "Keys mustn't be shared [1]."],
  [
    ['Logs go daily.', KEYS],
    'A key lasts **30 days**. [1] Logs go daily.',
    'A key lasts 30 days [2]. Logs go daily [1].',
  ],
  ['Read `list[9]` first.', 'Read `list[9]` first [1].', 'Read `list[9]` first [1].'],
  ['See the guide.', 'See [the guide](https://example.com/?q=secret) [Source 1]', 'See the guide [1]'],
  ['备份保留30天。日志每天删除。', '备份保留30天。【1】', '备份保留30天 [1]。'],
])('what %j says is kept, with the right citation: %j', (source, reply, answer) => {
  expect(checked(source, reply)).toBe(answer);
});

test.each([
  ['another number', KEYS, 'Keys last 90 days [1]'],
  ['the number of something else', [KEYS, 'Tokens last 90 days.'], 'Keys last 90 days [1]'],
  ['a lost "not"', KEYS, 'Keys can be shared [1]'],
  ['a new "not"', 'Backups are encrypted.', "Backups aren't encrypted."],
  ['a lost "nicht"', 'Schlüssel dürfen nicht geteilt werden.', 'Schlüssel dürfen geteilt werden.'],
  ['a passed-over "only"', 'Only moderators approve pages.', 'Authors approve pages.'],
  [
    'a passed-over "only" in a long sentence',
    'Authors submit their pages, but only moderators approve pages.',
    'Authors can approve their own pages.',
  ],
  [
    'another flag',
    'Copy a folder with cp -R to keep its links.',
    'Copy a folder with cp -r to keep its links.',
  ],
  ['code of its own', 'Restore a backup with the restore command.', 'Restore a backup with `restore all`.'],
  ['a listing of its own', STEPS, '```sh\nhub restore --force a.tar\n```'],
  ['another name', 'Sessions are stored in Postgres.', 'Sessions are stored in Redis.'],
  ['a bare yes', KEYS, 'Yes [1]'],
  ['the question again', KEYS, 'Do keys last 30 days?'],
  ['something else', KEYS, 'Ask your manager for new keys before the holidays.'],
])('%s is dropped', (_fault, source, reply) => {
  expect(checked(source, reply)).toBe('');
});

test.each([
  ['a paraphrase', 'Backups are kept for 35 days.', 'They are kept for 35 days.'],
  ['swapped roles', 'Moderators review authors.', 'Authors review moderators.'],
  ['a lost condition', 'A bucket can be deleted if it is empty.', 'A bucket can be deleted.'],
  ['a lost scope', 'On Windows, paths are short, and names ignore case.', 'Names ignore case.'],
  ['a lost aside', 'Links are followed (except in zips).', 'Links are followed.'],
  ['the wrong half', 'Keys last 30 days, and tokens last 90 days.', 'Keys last 90 days.'],
  [
    'an opposite',
    'The cache is enabled by default on servers.',
    'The cache is disabled by default on servers.',
  ],
  ['another unit', 'Uploads may have up to 5 MB each.', 'Uploads may have up to 5 kb each.'],
  ['signs of the prompt', 'Logs are kept for a week.', 'Logs are kept for a week."}]}'],
  ['a stronger verb', 'Admins may rotate keys.', 'Admins must rotate keys.'],
  ['a wrong yes', 'Magnetic storage does not grow.', 'Yes, magnetic storage does not grow.'],
  ['a lost "ei" in Finnish', 'Avaimia ei saa jakaa muille.', 'Avaimia saa jakaa muille.'],
  ['a lost "不" in Chinese', '访问密钥不可以与他人共享。', '访问密钥可以与他人共享。'],
  ['a lost "however"', 'Pages are public. However, drafts are hidden.', 'Pages are public.'],
])("for %s, the source's own words stand in", (_fault, source, reply) => {
  expect(checked(source, reply)).toBe(source.replace(/[.。]$/, ' [1]$&'));
});

describe('a reply that SmolLM2-360M really gave', () => {
  const sizes =
    '| Type | vCPUs | Memory |\n| --- | --- | --- |\n| m2.medium | 2 | 4 GB |\n| m2.large | 4 | 8 GB |';
  const restore = 'Stop the hub first, then run:\n\n```\ntechdocs restore backup.tar\n```';

  test.each([
    [
      ['Only moderators approve pages.', 'An author submits a draft.'],
      'Yes, they can approve their own pages  [1].',
      '',
    ],
    [
      sizes,
      'The source document states that the instance type "m2.large" has a memory of 8 GB.',
      `${sizes}\n\n[1]`,
    ],
    [sizes, 'm2.large has 4 GB of memory [1].', `${sizes}\n\n[1]`],
    [
      restore,
      'To restore a backup, stop the hub first, then run:\\ntechdocs restore backup.tar  [1].',
      `${restore}\n\n[1]`,
    ],
    [restore, '2. Run the following command:\n\n```\nchmod +x /path/to/restore', ''],
  ])('is set right (%#)', (source, reply, answer) => {
    expect(checked(source, reply)).toBe(answer);
  });
});

test('a sentence that joins two sources gives both', () => {
  expect(
    checked(
      ['Keys last 30 days.', 'Session tokens expire hourly.'],
      'Keys last 30 days, while tokens expire hourly.',
    ),
  ).toBe('Keys last 30 days [1]. Session tokens expire hourly [2].');
});

test('a procedure is given whole and once, whatever the model left out of it', () => {
  expect(checked(STEPS, '1. Start the hub.\n2. Stop the hub.\n```\nhub restore\n```')).toBe(
    `${STEPS}\n\n[1]`,
  );
});

test("a row's number is checked against that row, and shown under its header", () => {
  const rows = Array.from({ length: 40 }, (_, n) => `| plan.n${n} | ${100 + n} |`);
  const table = `| Plan | Seats |\n| --- | --- |\n${rows.join('\n')}`;
  expect(checked(table, 'The plan.n7 plan has 107 seats.')).toBe(
    '| Plan | Seats |\n| --- | --- |\n| plan.n7 | 107 |\n\n[1]',
  );
  expect(checked(table, 'The plan.n7 plan has 108 seats.')).toBe('');
});

test('a reply gives the same answer however it is cut into pieces, and nothing is taken back', () => {
  const reply = `Keys last 30 days. [1] Keys can be shared [1]. Do \`a. B\`, e.g. Now.\n\n- Stop the hub [2]\n\`\`\`\nrm a\n\`\`\`\nKeys must not be shared.`;
  const whole = checked([KEYS, STEPS], reply);
  expect(whole).toBe(`Keys last 30 days [1].\n\n${STEPS}\n\n[2]\n\nKeys must not be shared [1].`);
  const answer = checker([KEYS, STEPS]);
  for (let length = 0; length <= reply.length; length++) {
    answer.hear(reply.slice(0, length), length === reply.length);
    expect(whole.slice(0, answer.markdown.length)).toBe(answer.markdown);
  }
  expect(answer.markdown).toBe(whole);
});

test('an answer loads and links to nothing, whatever its sources hold, even in a renderer that trusts it', () => {
  const pieces = [
    ...[
      '!',
      '[',
      ']',
      '(',
      ')',
      '<',
      '>',
      '`',
      '``',
      '```',
      '~~~',
      '\n',
      '\n\n',
      '    ',
      '\\',
      ' ',
      '|',
      ':',
      '. ',
    ],
    ...[
      'Word ',
      '1',
      '[1]',
      '> ',
      '- ',
      '1. ',
      '\n|a|b|\n|-|-|\n',
      '![a](//example.com/p.png)',
      '<img src=x>',
    ],
    ...['`<img src=x>`', '[a]: //example.com', '[a](//example.com)'],
  ];
  const markup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' })
    .map((some) => some.join(''));
  let answered = 0;
  fc.assert(
    fc.property(markup, markup, (one, two) => {
      const answer = checked([one, two], `${one}\n\n${two}`);
      answered += Number(answer !== '');
      expect(trusting.render(answer)).not.toMatch(/<(?:img|a)\b/);
      expect(answerHtml(one, [])).not.toMatch(/<(?:img|a)\b/);
    }),
    { seed: 7, numRuns: 1500 },
  );
  expect(answered).toBeGreaterThan(500);
});
