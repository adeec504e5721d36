import fc from 'fast-check';
import { myst, rst, shown } from './pages';

const INLINE = [
  '*',
  '**',
  '`',
  '``',
  '`_',
  '_',
  '|',
  '\\ ',
  '[',
  ']',
  '(',
  ')',
  ':',
  '$',
  '#',
  '漢',
  '- ',
  '1. ',
];
const RST = [
  '::',
  '====',
  '* ',
  '| ',
  '>>> ',
  '+---+---+',
  '===  ===',
  ':ref:`',
  '\n\n.. note:: ',
  '\n\n.. odd::\n\n   ',
  '\n\n.. py:class:: ',
];
const MYST = [
  '> ',
  '# ',
  '{ref}`',
  '\n\n:::{note}\n',
  '\n:::\n',
  '\n\n```{odd}\n\n',
  '\n```\n',
  '\n\n(a)=\n',
  '\n: ',
];

/** Marks in any order, with numbered words between them. */
function jumbles(marks: string[]): fc.Arbitrary<string> {
  const piece = fc.constantFrom(...INLINE, ...marks, 'WORD', 'WORD', 'WORD', ' ', '\n', '\n\n', '\n   ');
  return fc
    .array(piece, { minLength: 5, maxLength: 40, size: 'max' })
    .map((pieces) => pieces.map((one, index) => (one === 'WORD' ? ` w${index}w ` : one)).join(''));
}

describe.each([
  ['reStructuredText', rst, RST],
  ['MyST', myst, MYST],
])('%s', (_name, convert, marks) => {
  test('loses no word, however its marks are jumbled', async () => {
    await fc.assert(
      fc.asyncProperty(jumbles(marks), async (text) => {
        const page = await convert(`Start\n\n${text}`);
        // In Markdown, a word may rightly end up in an address or after a fence.
        const kept = convert === rst ? shown(page) : page.markdown;
        for (const word of text.match(/w\d+w/g) ?? []) expect(kept).toContain(word);
      }),
      { seed: 11, numRuns: 250 },
    );
  });

  test('keeps the text of lists and callouts that are nested too deeply', async () => {
    const fences = Array.from({ length: 120 }, (_, level) => `${':'.repeat(123 - level)}{note}\n`).join('');
    expect(shown(await convert(convert === rst ? `${'- '.repeat(2000)}core` : `${fences}core`))).toContain(
      'core',
    );
  });

  test('reads a long run of marks that never close', async () => {
    expect(shown(await convert(`${'*a :b:`c |d [e {f}( '.repeat(3000)}end`))).toMatch(/end$/);
  });
});
