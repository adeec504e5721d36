import fc from 'fast-check';
import { parseQuery } from '../../../src/plugins/search/server/keyword/parse-query';
import { snippetOf } from '../../../src/plugins/search/server/results/snippet';
import { cutPassages } from '../../../src/plugins/search/server/semantic/cut-passages';
import { editDistance } from '../../../src/plugins/search/server/text/edit-distance';
import { fold } from '../../../src/plugins/search/server/text/fold';
import { splitText } from '../../../src/plugins/search/server/text/split';
import { tokenize } from '../../../src/plugins/search/server/text/tokens';

const RUNS = { seed: 1, numRuns: 200 };
const piece = fc.constantFrom(
  'word',
  'Réseau',
  ' ',
  ' ',
  '. ',
  '\n\n',
  '数据',
  '🚀',
  '<b>',
  '&',
  'a.b',
  '--x',
  'ﷺ',
);
const text = fc.oneof(
  fc.array(piece, { maxLength: 300, size: 'max' }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
);

describe('tokens', () => {
  test.each([
    ['C++ and C#.', ['c++', 'and', 'c#']],
    ['app.pool.size', ['app.pool.size', 'app', 'pool', 'size']],
    ['getElementById()', ['getelementbyid', 'get', 'element', 'by', 'id']],
    ['parseHTMLString', ['parsehtmlstring', 'parse', 'html', 'string']],
    ['push --force', ['push', '--force', 'force']],
    ['用Vue写', ['用', 'vue', '写']],
    ['数据库', ['数', '数据', '据', '据库', '库']],
  ])('%s is cut into its wholes and parts', (source, forms) => {
    expect(tokenize(source).map(({ form }) => form)).toEqual(forms);
  });

  test.each([
    ['Straße', 'strasse'],
    ['ＡＢＣ１', 'abc1'],
    ['ﬁchier Œuvre', 'fichier oeuvre'],
    ['Йод', 'йод'],
  ])('%s is compared as %s', (source, folded) => {
    expect(fold(source)).toBe(folded);
  });

  test('a form is never empty, holds no space and can be stored', () => {
    fc.assert(
      fc.property(text, (source) =>
        tokenize(source).every(({ form }) => /^[^ \0]+$/.test(form) && form.isWellFormed()),
      ),
      RUNS,
    );
  });

  test('only closed quotation marks make a phrase', () => {
    expect(parseQuery('"a b" c „d e“ "f').phrases).toEqual([
      ['a', 'b'],
      ['d', 'e'],
    ]);
  });

  test.each([
    ['kubernetes', 'kuberntes', 1],
    ['release', 'relaese', 1],
    ['kitten', 'sitting', 3],
  ])('%s and %s are %i edits apart', (a, b, distance) => {
    expect([editDistance(a, b), editDistance(b, a)]).toEqual([distance, distance]);
  });
});

describe('cutting', () => {
  test('spans keep to the limit, split no character and give back the text', () => {
    fc.assert(
      fc.property(text, fc.integer({ min: 2, max: 80 }), (source, limit) => {
        const parts = splitText(source, limit).map(({ start, end }) => source.slice(start, end));
        expect(parts.join('')).toBe(source);
        expect(parts.filter((part) => part.length > limit || !part.isWellFormed())).toEqual([]);
      }),
      RUNS,
    );
  });

  test("passages fit the model's window under any title, and cover their block", async () => {
    const model = {
      maxTokens: 60,
      countTokens: async (texts: string[]) => texts.map((one) => 2 + one.length),
    };
    await fc.assert(
      fc.asyncProperty(text, text, async (title, source) => {
        const passages = await cutPassages(title, [{ place: 0, headings: ['Setup'], text: source }], model);
        expect(passages.map(({ start, end }) => source.slice(start, end)).join('')).toBe(source);
        expect(
          passages.filter(({ input }) => 2 + input.length > model.maxTokens || !input.isWellFormed()),
        ).toEqual([]);
      }),
      RUNS,
    );
  });

  test('a passage begins with its title and heading path', async () => {
    const model = { maxTokens: 256, countTokens: async (texts: string[]) => texts.map((one) => one.length) };
    const blocks = [{ place: 0, headings: ['Guide', 'Setup', 'Linux'], text: 'Unpack it.' }];
    expect(await cutPassages('Guide', blocks, model)).toMatchObject([
      { input: 'Guide > Setup > Linux\nUnpack it.' },
    ]);
  });
});

describe('snippets', () => {
  const marksOf = (source: string, forms: string[]) =>
    tokenize(source).flatMap(({ form, start, end }) =>
      forms.includes(form) ? [{ start, end, term: forms.indexOf(form), weight: 1 }] : [],
    );

  test('a snippet shows the place with most of the query, from the start of its sentence', () => {
    const filler = 'Nothing to see here. '.repeat(30);
    const source = `A pool, a pool, a pool. ${filler}Set the pool size first. ${filler}`;
    expect(snippetOf(source, marksOf(source, ['pool', 'size']))).toMatch(
      /^…Set the <mark>pool<\/mark> <mark>size<\/mark> first\. Nothing.*\w\.?…$/,
    );
  });

  test('a snippet is short, and holds no markup but its marks', () => {
    fc.assert(
      fc.property(text, (source) => {
        const marks = marksOf(source, ['word', 'b', '数据', 'a.b']);
        const snippet = snippetOf(source, marks);
        const plain = snippet.replace(/<mark>([^<]*)<\/mark>/g, '$1').replace(/&(amp|lt|gt|quot|#39);/g, '_');
        expect(plain).not.toMatch(/[<>&"']/);
        expect([plain.length <= 300, plain.isWellFormed(), snippet.includes('<mark>')]).toEqual([
          true,
          true,
          marks.length > 0,
        ]);
      }),
      RUNS,
    );
  });
});
