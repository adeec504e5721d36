import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { paletteOf } from '../../src/contracts/accent';

const [light = '', dark = ''] = readFileSync(
  path.join(__dirname, '../../src/reader/styles/tokens.css'),
  'utf8',
)
  .replaceAll('#fff;', '#ffffff;')
  .split("[data-theme='dark']");

/** As WCAG 2 defines it. */
function contrast(...pair: string[]): number {
  const [one = 0, other = 0] = pair.map((colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const level = Buffer.from(colour.slice(1), 'hex')[at]! / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05),
  );
  return Math.max(one / other, other / one);
}

test.each([
  ['light', light],
  ['dark', dark],
] as const)('whatever the accent, text is readable on every ground of the %s theme', (theme, tokens) => {
  const token = (name: string) => new RegExp(`--${name}: (#\\w{6})`).exec(tokens)![1]!;
  const grounds = ['surface', 'surface-low', 'raised'].map(token);
  const accents = fc
    .uint8Array({ minLength: 3, maxLength: 3 })
    .map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
  fc.assert(
    fc.property(accents, (accent) => {
      const { primary, onPrimary, tonal, onTonal, frame, field } = paletteOf(accent, theme);
      const pairs = [
        ...[...grounds, frame, field, tonal, onPrimary].map((ground) => [primary, ground]),
        ...[onTonal, token('text'), token('muted')].flatMap((text) => [
          [text, tonal],
          [text, frame],
          [text, field],
        ]),
      ];
      expect(pairs.filter((pair) => contrast(...pair) < 4.5)).toEqual([]);
    }),
    { seed: 1, numRuns: 300, examples: [['#000000'], ['#ffffff'], ['#ffff00'], ['#0000ff']] },
  );
});

test('an accent that is readable is used as it is', () => {
  expect(paletteOf('#7a1fa2', 'light').primary).toBe('#7a1fa2');
  expect(paletteOf('#ffd000', 'dark').primary).toBe('#ffd000');
});
