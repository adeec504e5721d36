import { FRONT_PAGE } from '../contracts/addresses';
import { slugifyPath } from '../markdown';

const PAGE_EXTENSION = /\.(?:md|mdx|markdown|mdown|mkd|mkdn)$/i;
const FOLDER_PAGE = /(?:^|\/)(?:_?index|readme)$/i;
/** `01-intro`, but not the date in `2024-01-05-news` or the version in `1.2-notes`. */
const NUMBER_PREFIX = /^(\d{1,3})(?:\s*[-_.]\s*|\s+)(?=[^\d\s])/;

export function isPage(path: string): boolean {
  return PAGE_EXTENSION.test(path);
}

export function isHidden(path: string): boolean {
  return /(?:^|\/)\./.test(path);
}

export function withoutExtension(path: string): string {
  return path.replace(PAGE_EXTENSION, '');
}

/** The path of a page of any format, without its extension. */
export function stemOf(path: string): string {
  return path.replace(/(?<=[^/])\.\w+$/, '');
}

/** Whether this is the page of the folder that it lies in. */
export function isFolderPage(path: string): boolean {
  return FOLDER_PAGE.test(path.replace(/\.(?:md|mdx|markdown|mdown|mkdn?|mdoc|rst|txt|html?)$/i, ''));
}

/** Of a path or a slug; empty at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function under(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

/** `path` counted from `folder`, or null if it lies elsewhere. */
export function inside(folder: string, path: string): string | null {
  if (folder === '') return path;
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : null;
}

/** Follows a relative path from a folder. Null if it leads out at the top. */
export function follow(folder: string, path: string): string | null {
  const segments = folder ? folder.split('/') : [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return null;
    } else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

export function folderSlug(folder: string): string {
  return folder === '' ? '' : slugifyPath(folder);
}

/** The slug of the page at `path`, if it states none and no other page wants the same. */
export function naturalSlug(path: string): string {
  return folderSlug(withoutExtension(path).replace(FOLDER_PAGE, '')) || FRONT_PAGE;
}

export function numberPrefix(name: string): number | undefined {
  const digits = NUMBER_PREFIX.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function withoutNumberPrefixes(path: string): string {
  return path
    .split('/')
    .map((segment) => (/^\d+\.\w+$/.test(segment) ? segment : segment.replace(NUMBER_PREFIX, '')))
    .join('/');
}

/** The first of `name(1)`, `name(2)`… that is free. */
export function firstFree(name: (attempt: number) => string, isTaken: (name: string) => boolean): string {
  let attempt = 1;
  while (isTaken(name(attempt))) attempt += 1;
  return name(attempt);
}

/** A path as a file system that ignores case and Unicode form sees it. */
export function fold(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The folders above a path or a slug, outermost first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path);
  return parent === '' ? [] : [...ancestorsOf(parent), parent];
}
