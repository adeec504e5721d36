import fc from 'fast-check';
import { textHunks } from '../../src/plugins/moderation/server/diff/hunks';

type Hunk = ReturnType<typeof textHunks>[number];

const side = (hunk: Hunk, without: string) =>
  hunk.parts.flatMap(({ type, text }) => (type === without ? [] : text)).join('');
const offsetOf = (text: string, line: number) =>
  text
    .split(/(?<=\n)/)
    .slice(0, line - 1)
    .join('').length;
const text = fc
  .array(fc.constantFrom('a b\n', 'a c\n', '\n', 'd\n', 'd\n', 'd\n', 'd\n', '备份', '🚀 '), {
    maxLength: 60,
    size: 'max',
  })
  .map((lines) => lines.join(''));

test('the hunks turn the old text into the new one, and stand at the lines that they name', () => {
  fc.assert(
    fc.property(text, text, (from, to) => {
      let patched = from;
      for (const hunk of textHunks(from, to).toReversed()) {
        const start = offsetOf(from, hunk.fromLine);
        expect(from.startsWith(side(hunk, 'added'), start)).toBe(true);
        expect(to.startsWith(side(hunk, 'removed'), offsetOf(to, hunk.toLine))).toBe(true);
        patched =
          patched.slice(0, start) + side(hunk, 'removed') + patched.slice(start + side(hunk, 'added').length);
      }
      expect(patched).toBe(to);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  ['Удалите старый файл', 'Удалите новый файл', ['старый', 'новый']],
  ['请先备份数据库', '请后备份数据库', ['先', '后']],
])('only the changed word of "%s" is marked', (from, to, changed) => {
  expect(textHunks(from, to)[0]?.parts.flatMap(({ type, text }) => (type === 'same' ? [] : text))).toEqual(
    changed,
  );
});

test('changes far apart are separate hunks, each with three lines around it', () => {
  const lines = Array.from({ length: 30 }, (_, n) => `line ${n + 1}\n`);
  const hunks = textHunks(lines.join(''), lines.with(4, 'x\n').with(24, 'y\n').join(''));
  expect(hunks.map((hunk) => [hunk.fromLine, side(hunk, 'added').split('\n').length - 1])).toEqual([
    [2, 7],
    [22, 7],
  ]);
});
