const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(?:t|,? )\d{1,2}:\d\d.*$/;

function calendarDate(year: number, month: number, day: number): string[] {
  const date = new Date(Date.UTC(year, month - 1, day));
  const real = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return real ? [date.toISOString().slice(0, 10)] : [];
}

function monthNumber(name: string): number {
  return name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** Every calendar date (YYYY-MM-DD) that the text could mean: none, one, or two for `03/04/2026`. */
export function readDates(written: string): string[] {
  if (written.length > 80) return [];
  const text = written.normalize('NFKC').trim().toLowerCase().replace(WEEKDAY, '').replace(TIME, '');
  const parts = text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b| of\b/g, '')
    .split(/[\s,./年月日년월일\p{Pd}-]+/u)
    .filter(Boolean);
  if (parts.length !== 3) return [];

  const yearFirst = /^\d{4}$/.test(parts[0] ?? '');
  const [year = '', first = '', second = ''] = yearFirst ? parts : [parts[2], parts[0], parts[1]];
  if (!/^\d{4}$/.test(year)) return [];
  const on = (month: number, day: string): string[] => calendarDate(Number(year), month, Number(day));

  if (monthNumber(first)) return on(monthNumber(first), second);
  if (monthNumber(second)) return on(monthNumber(second), first);
  const monthFirst = on(Number(first), second);
  if (yearFirst) return monthFirst;
  const dayFirst = on(Number(second), first);
  // Those who write dates with dots put the day first.
  if (text.includes('.') && dayFirst.length > 0) return dayFirst;
  return [...new Set([...dayFirst, ...monthFirst])];
}
