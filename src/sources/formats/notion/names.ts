import { percentDecode } from '../../../markdown';
import { lastSegment } from '../../paths';

/** Notion has written its ids both with and without dashes. */
export const ID = String.raw`[\da-f]{8}-?(?:[\da-f]{4}-?){3}[\da-f]{12}`;

const PAGE_FILE = new RegExp(String.raw`^(?:(.*)[ -])?(${ID})(_all)?\.(md|html?|csv)$`, 'is');
const FOLDER = new RegExp(String.raw`^(?:(.*)[ -])?(${ID})$|^(.*) ([\da-f]{4}-[\da-f]{4})$`, 'is');
/** The folders that hold an export or one of its parts, and those that stand for a part of the sidebar. */
const WRAPPER = new RegExp(
  String.raw`^(?:(?:${ID}_)?Export(?:Block)?-${ID}(?:-Part-\d+)?|Export-Part-\d+|Private & Shared)$`,
  'i',
);
const PAGE_ADDRESS = new RegExp(
  String.raw`^(?:https?://(?:[\w-]+\.)*notion\.(?:so|site|com))?/(?:[^?#]*[/-])?([\da-f]{32})/?(?:\?([^#]*))?(?:#.*)?$`,
  'is',
);

export interface PageName {
  /** Cut short, and without the characters that a file's name cannot hold. */
  title: string;
  id: string;
  kind: 'md' | 'html' | 'csv';
  /** A table with every row and column, not those of one view. */
  isAll: boolean;
}

export function plainId(id: string): string {
  return id.replaceAll('-', '').toLowerCase();
}

export function pageName(path: string): PageName | undefined {
  const [, title = '', id, all, extension = ''] = PAGE_FILE.exec(lastSegment(path)) ?? [];
  const kind = extension.toLowerCase().replace(/^htm$/, 'html') as PageName['kind'];
  return id === undefined
    ? undefined
    : { title: title.trim(), id: plainId(id), kind, isAll: all !== undefined };
}

/** Its id may be whole, only the first and last four digits, or absent. */
export function folderName(name: string): { title: string; id?: string } {
  const [, long, id, short, ends] = FOLDER.exec(name) ?? [];
  const written = id ?? ends;
  return written ? { title: (long ?? short ?? '').trim(), id: plainId(written) } : { title: name.trim() };
}

export function isWrapper(name: string): boolean {
  return WRAPPER.test(name);
}

export function withoutWrappers(path: string): string {
  return path
    .split('/')
    .filter((name) => !isWrapper(name))
    .join('/');
}

/** The id of the page that a link names, by its file or by its address in Notion. */
export function linkedId(target: string): string | undefined {
  const [, id, query = ''] = PAGE_ADDRESS.exec(target) ?? [];
  if (id) return plainId(/(?:^|&)p=([\da-f]{32})/i.exec(query)?.[1] ?? id);
  if (/^[a-z]+:\/\//i.test(target)) return undefined;
  return pageName(percentDecode(target.replace(/(?<=\.(?:md|html))#[\da-f-]*$/i, '')).replaceAll('\\', '/'))
    ?.id;
}

export function withoutIds(name: string): string {
  return name.replace(new RegExp(`[ _-]?${ID}(?:_all(?=\\.))?`, 'gi'), '');
}
