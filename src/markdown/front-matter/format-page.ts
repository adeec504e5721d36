import { stringify } from 'yaml';
import type { ParsedPage } from '../types';
import { FIELD_NAMES } from './fields';
import { parsePage } from './parse-page';
import { isRecord } from './plain-json';

function sortedEntries(object: Record<string, unknown>): [string, unknown][] {
  return Object.keys(object)
    .sort()
    .map((key) => [key, sorted(object[key])]);
}

function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  return isRecord(value) ? new Map(sortedEntries(value)) : value;
}

/** The file for a page: the hub's fields, then the other keys sorted, as YAML; then the body. */
export function formatPage(page: Omit<ParsedPage, 'warnings'>): string {
  const data = new Map<string, unknown>();
  for (const field of FIELD_NAMES) if (page[field] !== undefined) data.set(field, page[field]);
  for (const [key, value] of sortedEntries(page.frontMatter)) if (!data.has(key)) data.set(key, value);

  if (data.size > 0) {
    const yaml = stringify(data, { lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true });
    return `---\n${yaml}---\n\n${page.body}`;
  }
  // An empty block keeps a body that looks like front matter from being read as such.
  return parsePage(page.body).body === page.body ? page.body : `---\n---\n\n${page.body}`;
}
