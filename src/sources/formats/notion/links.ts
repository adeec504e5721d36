import { isRemote, percentDecode } from '../../../markdown';
import type { Reading } from '../../format';
import { fold, isPage, lastSegment } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { fileAt, PageFiles } from '../../wiki/page-files';
import { linkTo } from '../../writing';
import { folderOf } from './hierarchy';
import { ID, linkedId, pageName, withoutIds, withoutWrappers } from './names';
import type { NotionPage } from './pages';
import type { Workspace } from './workspace';

export interface Found {
  target: string;
  /** What to call it, where the link's own words are an address or hold an id. */
  name: string;
  page?: NotionPage;
  /** A view of a database that lives elsewhere, which Notion links to and does not export. */
  isAbsent?: boolean;
}

const HAS_ID = new RegExp(ID, 'i');
const pathEnds = new WeakMap<object, Map<string, string>>();

/** A file by its name and its folder's: an export's parts may have been unpacked side by side. */
function fileLike(files: SiteFiles, link: string): string | undefined {
  const endOf = (path: string): string => fold(withoutWrappers(path)).split('/').slice(-2).join('/');
  const ends = pathEnds.get(files.all) ?? new Map<string, string>();
  if (ends.size === 0)
    for (const path of files.all.keys()) ends.set(endOf(path), ends.has(endOf(path)) ? '' : path);
  pathEnds.set(files.all, ends);
  return (link.includes('/') && ends.get(endOf(percentDecode(link)))) || undefined;
}

/** Notion mangles a file's name, and keeps the real one in the link's words. */
function realName(path: string, label: string): string {
  const stored = percentDecode(lastSegment(path));
  const extension = /\.\w{1,8}$/.exec(stored)?.[0].toLowerCase() ?? '';
  const isName = extension !== '' && label.toLowerCase().endsWith(extension) && !label.includes('/');
  const name = withoutIds(isName ? label : stored).replace(/^[ _-]+(?=[^ _.-])/, '');
  return /^(?:\.|$)/.test(name) ? `file${name}` : name;
}

/** Follows the links of one page. */
export class Links {
  readonly attachments: PageFiles;
  readonly files: SiteFiles;
  readonly workspace: Workspace;

  constructor(
    readonly page: NotionPage,
    { site, files }: Reading<Workspace>,
  ) {
    this.attachments = new PageFiles(page.path, files);
    this.files = files;
    this.workspace = site.facts;
  }

  /** Undefined for a link that leads out of the export. `from` is the file that it stands in. */
  find(written: string, label: string, from = this.page.path): Found | undefined {
    const { files, workspace } = this;
    const id = linkedId(written);
    const page = workspace.pages.get(workspace.byId.get(id ?? '') ?? '');
    if (page) return { target: this.to(page), name: page.title, page };
    if (isRemote(written)) return undefined;
    const named = pageName(percentDecode(written));
    if (named?.kind === 'csv') {
      const name = named.title || 'Untitled';
      files.warn(
        this.page.path,
        `The export does not hold the database "${name}". A placeholder stands there.`,
      );
      return { target: written, name, isAbsent: true };
    }
    // Without its pages below, an export has no folders, but its links still name them.
    const beside = folderOf(from) === '' ? lastSegment(written) : written;
    const file = fileAt(files, from, written) ?? fileLike(files, written) ?? fileAt(files, from, beside);
    if (file === undefined || isPage(file)) {
      const name = named?.title ?? realName(written, '');
      return file ? { target: linkTo(this.page.path, file), name } : { target: written, name };
    }
    const name = realName(file, label);
    return { target: this.attachments.attach(file, name), name };
  }

  to(page: NotionPage, fragment = ''): string {
    return linkTo(this.page.path, page.path, fragment);
  }
}

/** Whether a link's words are only its address, or a path in the export. */
export function isAddress(label: string, written: string): boolean {
  return label === written || HAS_ID.test(label) || (label.includes('/') && percentDecode(written) === label);
}
