import fc from 'fast-check';
import { sql } from '../../src/platform/db/sql';
import { containing, equal, filterSql, flag, parseFilter, time } from '../../src/platform/filter';
import { Problem } from '../../src/platform/problem';

const RUNS = { seed: 20_260_101, numRuns: 2000 };
const FIELDS = {
  tag: equal(sql`tag`),
  title: containing(sql`title`),
  open: flag(sql`open`),
  updated: time(sql`at`),
};

const anyText = fc.string({ unit: 'binary' });
const quoted = (value: string): string => `"${value.replace(/["\\]/g, '\\$&')}"`;
const piece = fc.constantFrom(
  ...Object.keys(FIELDS),
  ':',
  '<',
  '>=',
  '=',
  '"',
  '\\',
  ' ',
  '\n',
  "'",
  'true',
  '2026-02-30',
  '2026-01-31',
  'constructor',
);

test('any terms, written with quotes, read back as they were', () => {
  const term = fc.record({
    field: fc.stringMatching(/^[a-z]{1,9}$/),
    operator: fc.constantFrom(':', '<', '<=', '>', '>='),
    value: anyText,
  });
  fc.assert(
    fc.property(fc.array(term), fc.constantFrom(' ', '\t', ' \n '), (terms, gap) => {
      const text = terms.map(({ field, operator, value }) => field.toUpperCase() + operator + quoted(value));
      expect(parseFilter(text.join(gap))).toEqual(terms);
    }),
    RUNS,
  );
});

test('any text is either a condition or a 400', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof({ arbitrary: piece, weight: 6 }, { arbitrary: anyText, weight: 1 })),
      (pieces) => {
        try {
          filterSql(pieces.join(''), FIELDS);
          return true;
        } catch (error) {
          return error instanceof Problem && error.status === 400;
        }
      },
    ),
    RUNS,
  );
});

test('a value is always bound, and never changes the SQL', () => {
  fc.assert(
    fc.property(anyText, (value) => {
      expect(filterSql(`tag:${quoted(value)}`, FIELDS).compile()).toEqual({
        text: '(tag = $1)',
        values: [value],
      });
    }),
    RUNS,
  );
});
