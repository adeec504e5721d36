import { eastAsianWidth } from 'get-east-asian-width';

const NARROW = /^[ -\u02FF]*$/;

/** A line by the columns that it takes in an editor. A wide character's second column is empty. */
export function columnsOf(line: string): string[] {
  if (NARROW.test(line)) return line.split('');
  const columns: string[] = [];
  for (const character of line.normalize('NFC')) {
    // Only the marks that docutils gives no width: those with a combining class.
    const isCombining = /\p{Mn}/u.test(character) && `\u0345${character}`.normalize('NFD')[0] !== '\u0345';
    if (isCombining && columns.length > 0) columns[columns.length - 1] += character;
    else if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) columns.push(character, '');
    else columns.push(character);
  }
  return columns;
}
