import fc from 'fast-check';
import { likelySpans } from '../../../src/plugins/search/server/results/likely-spans';
import { hashLines, LineFinder } from '../../../src/plugins/search/server/text/term-line';
import { tokenize } from '../../../src/plugins/search/server/text/tokens';

const RUNS = { seed: 14, numRuns: 300 };

test('hashed lines hold just the runs of terms that their text does', () => {
  const line = (maxLength: number) =>
    fc
      .array(fc.constantFrom('a', 'b', 'ab', '|', '数'), { minLength: 1, maxLength })
      .map((terms) => ` ${terms.join(' ')} `);
  fc.assert(
    fc.property(fc.array(line(12), { minLength: 1 }), fc.array(line(3)), (blocks, lines) => {
      const sought = lines.map((one) => ({ line: one }));
      const { hashes, ends } = hashLines(blocks.join('\n'));
      expect(ends.map((end, place) => new LineFinder(sought).find(hashes, ends[place - 1], end))).toEqual(
        blocks.map((block) => sought.filter((one) => block.includes(one.line))),
      );
    }),
    RUNS,
  );
});

test('the likely spans of a text have every token that begins with a start, and the words after it', () => {
  const pieces = [
    'set',
    'Set',
    'SET',
    'off',
    'Réseau',
    'ſet',
    's-et',
    '--',
    '.',
    '404',
    'x',
    ' ',
    ' ',
    '\n',
    '\u00a0',
  ];
  const starts = ['set', 'res', '404', '-'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { size: 'medium' }), fc.nat(2), (parts, more) => {
      const text = parts.join('');
      const spans = likelySpans(starts, more)(text);
      for (const { form, start, end } of tokenize(text)) {
        if (!starts.some((one) => form.startsWith(one) || form.replaceAll('-', '').startsWith(one))) continue;
        const [after = ''] = new RegExp(`^\\S*(?:\\s+\\S+){0,${more}}`).exec(text.slice(end)) ?? [];
        expect(spans.filter((span) => span.start <= start && span.end >= end + after.length)).toHaveLength(1);
      }
    }),
    RUNS,
  );
  expect(likelySpans(starts, 0)('An offset is getSetting. Other words')).toEqual([{ start: 13, end: 24 }]);
});
