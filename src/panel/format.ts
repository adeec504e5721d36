import type { Person } from '../contracts/items';
import type { Role } from '../contracts/roles';

export const PRODUCT = 'TechDocs Hub';

export const ROLE_NAMES: Record<Role, string> = {
  reader: 'Reader',
  author: 'Author',
  moderator: 'Moderator',
  'tenant-admin': 'Tenant admin',
  'super-admin': 'Super admin',
};

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function personName(person: Person | null | undefined): string {
  return person?.name ?? person?.email ?? 'The hub';
}

export function fileSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte');
  if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GB`;
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

/** `version.restore` and `reviewBy` become "Version restore" and "Review by". */
export function inWords(name: string): string {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[._-]/g, ' ')
    .toLowerCase()
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A calendar date is the same day in every time zone. */
export function calendarDay(date: string): string {
  return new Date(date).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' });
}

export function fullTime(time: string): string {
  return new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
}

const FIELD_NAMES: Record<string, string> = { slug: 'Address', markdown: 'Text' };

/** The name of one of a page's fields, as the editor labels it. */
export function fieldName(field: string): string {
  return FIELD_NAMES[field] ?? inWords(field);
}
