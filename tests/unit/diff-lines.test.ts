import { diffWordsWithSpace } from 'diff';
import fc from 'fast-check';
import { linesOf, type Part } from '../../src/panel/items/diff-lines';

function shown(from: string, to: string) {
  const parts = diffWordsWithSpace(from, to).map(({ added, removed, value }): Part => ({
    type: added ? 'added' : removed ? 'removed' : 'same',
    text: value,
  }));
  return linesOf({ fromLine: 1, toLine: 1, parts });
}

test('changed words that stand side by side are shown as one phrase', () => {
  expect(shown('for one hour now', 'for two days now')[0]?.parts.map(({ text }) => text)).toEqual([
    'for ',
    'one hour',
    'two days',
    ' now',
  ]);
});

test('the lines under each number spell that line of the new text', () => {
  const text = fc
    .array(fc.constantFrom('a', 'bb', 'c', ' ', ' ', '\n'), { maxLength: 30 })
    .map((bits) => `${bits.join('')}\n`);
  fc.assert(
    fc.property(text, text, (from, to) => {
      const spelt: string[] = [];
      for (const { number, parts } of shown(from, to)) {
        const kept = parts
          .filter(({ type, text }) => type !== 'removed' && text !== '↵')
          .map(({ text }) => text);
        if (number !== undefined) spelt[number - 1] = (spelt[number - 1] ?? '') + kept.join('');
      }
      expect(spelt).toEqual(to.split('\n').slice(0, -1));
    }),
    { seed: 1, numRuns: 300 },
  );
});
