import { ERASED } from '../../../../contracts/erasure';

export type Mask = (text: string) => string;

/** The fields of stored JSON that hold people's words. The others are ids and kinds, which have to stay as they are. */
const WORDED = new Set(
  'answer description email heading message name parent path prompt question quote reason slug sourcePath target title url was'.split(
    ' ',
  ),
);

/** For JavaScript's and for Postgres's regular expressions. */
function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
}

/** A pattern for Postgres. Which letters have a case there depends on its locale, so both are spelled out. */
export function anyCase(phrases: string[]): string {
  const spelled = (letter: string): string => {
    const cases = new Set(
      [letter, letter.toLowerCase(), letter.toUpperCase()].filter((one) => [...one].length === 1),
    );
    return cases.size > 1 ? `[${[...cases].join('')}]` : literal(letter);
  };
  return phrases.map((phrase) => [...phrase.replace(/\s+/g, ' ')].map(spelled).join('')).join('|');
}

export function phraseMask(phrases: string[]): Mask {
  if (phrases.length === 0) return (text) => text;
  const pattern = new RegExp(
    phrases
      .toSorted((a, b) => b.length - a.length)
      .map(literal)
      .join('|'),
    'giu',
  );
  return (text) => text.replace(pattern, ERASED);
}

/** Masks a text, or the worded fields of a JSON value. */
export function maskValue<T>(value: T, mask: Mask, isWorded = true): T {
  if (typeof value === 'string') return (isWorded ? mask(value) : value) as T;
  if (Array.isArray(value)) return value.map((one: unknown) => maskValue(one, mask, isWorded)) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, one]: [string, unknown]) => [
      key,
      maskValue(one, mask, WORDED.has(key)),
    ]),
  ) as T;
}
