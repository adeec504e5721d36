import { csvRecord } from '../../src/plugins/analyses/server/reviews/csv';

test.each([
  '=1+1',
  '+1',
  '-rf',
  '@SUM(A1)',
  '  =A1',
  '\t1',
  '\r=A1',
  '＝A1',
  '1.10',
  '007',
  '3-4',
  '1e5',
  '12:30',
  'TRUE',
])('%j is marked as text for a spreadsheet', (text) => expect(csvRecord([text])).toBe(`"'${text}"\r\n`));

test('other text is only quoted, so commas, quotes and line breaks stay in their field', () => {
  expect(csvRecord(['a, "b"\nc', '3 ways', 'x=1', ''])).toBe('"a, ""b""\nc","3 ways","x=1",""\r\n');
});
