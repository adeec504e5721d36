import type { ParsedPage } from '../types';
import { readDates } from './dates';
import { isRecord } from './plain-json';

type Fields = Required<Omit<ParsedPage, 'body' | 'frontMatter' | 'warnings'>>;
export type FieldName = keyof Fields;

/** A value that cannot be used stays in `frontMatter`, with a warning if a `problem` is given. */
type Reading<T> = { value: T } | { problem?: string };

const MAX_POSITION = 2 ** 31 - 1;
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function oneLine(value: string | number | boolean): string {
  return String(value).replace(/\s+/g, ' ').trim();
}

function readLine(value: unknown): Reading<string> {
  return isScalar(value) ? { value: oneLine(value) } : { problem: 'is not text' };
}

function readText(value: unknown): Reading<string> {
  return typeof value === 'string' ? { value: value.trim() } : readLine(value);
}

/** GitBook writes a page's main tag as `{ tag: beta, primary: true }`. */
function withoutTagRecords(value: unknown): unknown {
  return Array.isArray(value)
    ? value.map((item: unknown) => (isRecord(item) ? (item.tag ?? item) : item))
    : value;
}

function readTags(value: unknown): Reading<string[]> {
  const items: unknown = isScalar(value)
    ? String(value)
        .replace(/^\[(.*)\]$/, '$1')
        .split(/[,;，、\n]|\s(?=#)/)
        .map((tag) => tag.trim().replace(/^#/, ''))
    : withoutTagRecords(value);
  if (!Array.isArray(items) || !items.every((item) => item === null || isScalar(item))) {
    return { problem: 'is not a list of words' };
  }
  return { value: [...new Set(items.filter(isScalar).map(oneLine).filter(Boolean))] };
}

/** Pages also use `language` for a programming language, so an unknown one is no fault. */
function readLanguage(value: unknown): Reading<string> {
  const code = isScalar(value) ? oneLine(value).replaceAll('_', '-') : '';
  if (!/^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,3}$/i.test(code)) return {};
  const [primary = '', ...rest] = code.split('-');
  return languageNames.of(primary) ? { value: [primary.toLowerCase(), ...rest].join('-') } : {};
}

function readPosition(value: unknown): Reading<number> {
  const position = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
  return Math.abs(position) <= MAX_POSITION
    ? { value: position || 0 }
    : { problem: 'is not a usable number' };
}

function readReviewDate(value: unknown): Reading<string> {
  const [date, other] = isScalar(value) ? readDates(String(value)) : [];
  if (!date) return { problem: 'is not a date; write it as YYYY-MM-DD' };
  return other ? { problem: `could be ${date} or ${other}; write it as YYYY-MM-DD` } : { value: date };
}

/** In the order they are written. Aliases are in lower case, without `_`, `-` or spaces. */
export const FIELDS: {
  [K in FieldName]: { aliases: string[]; read: (value: unknown) => Reading<Fields[K]> };
} = {
  title: { aliases: ['title'], read: readLine },
  description: { aliases: ['description'], read: readText },
  slug: { aliases: ['slug'], read: readLine },
  tags: { aliases: ['tags', 'tag'], read: readTags },
  language: { aliases: ['language', 'lang'], read: readLanguage },
  position: { aliases: ['position', 'sidebarposition', 'navorder', 'weight', 'order'], read: readPosition },
  reviewBy: { aliases: ['reviewby'], read: readReviewDate },
};

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** The keys that stand for a field, the one that counts first. */
export function keysOf(field: FieldName, data: Record<string, unknown>): string[] {
  const keys = Object.keys(data).sort(
    (a, b) => Number(b === field) - Number(a === field) || (a < b ? -1 : 1),
  );
  return FIELDS[field].aliases.flatMap((alias) =>
    keys.filter((key) => key.toLowerCase().replace(/[_ -]/g, '') === alias),
  );
}
