import { slugify } from '../slug';
import type { PageBase } from '../types';

const PAGE_EXTENSION = /\.(?:md|mdx|markdown|html?)$/i;
const FOLDER_PAGE = /^(?:_?index|readme)$/;

export function isRemote(address: string): boolean {
  return /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(address);
}

export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The address of the page at `path`, counted from the folder `from`. It cannot leave the collection. */
export function pageAddress(path: string, from: string[], base: PageBase): string {
  const segments = [...from];
  for (const segment of path.replace(PAGE_EXTENSION, '').split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(slugify(segment));
  }
  if (FOLDER_PAGE.test(segments.at(-1) ?? '')) segments.pop();
  return `${base.collectionUrl}/${segments.map(encodeURIComponent).join('/') || 'index'}`;
}

/** Turns a relative link into an address, and leaves any other as it is. */
export function resolveLink(href: string, base: PageBase): string {
  // The sanitiser judges anything with a colon in its first segment, however the scheme is disguised.
  if (/^\s*(?:$|[/#?\\]|[^/#?]*:)/.test(href.trim())) return href;
  const [, path = '', rest = ''] = /^([^?#]*)([^]*)$/.exec(href.trim()) ?? [];
  return pageAddress(percentDecode(path), base.slug.split('/').slice(0, -1), base) + rest;
}
