import type { ParsedPage } from '../markdown';
import type { SourceFile } from './files/source';
import type { Locale, NavNode, PageHead, Site } from './site';
import type { SiteFiles } from './site-files';

/** The part of a site that its settings state. */
export type Stated<Facts> = Partial<Omit<Site<Facts>, 'format' | 'facts'>> & { facts?: Facts };

export interface Reading<Facts = unknown> {
  site: Site<Facts>;
  files: SiteFiles;
}

export interface Converting<Facts = unknown> extends Reading<Facts> {
  /** A folder for the files that a page's conversion makes, such as a document's pictures. */
  scratch: string;
}

export interface Converted {
  /** Its links may name any file of the source, or of `made`; see `linkTo`. */
  page: ParsedPage;
  /** Files in the scratch folder, each with a path that no file of the source has. */
  made?: SourceFile[];
  /** The paths of files that become its attachments though it has no link to them. */
  attach?: string[];
  /** Nothing in its text is an include. */
  isWhole?: boolean;
  /** Does to the text of each include what was done to the page's. */
  adapt?: (text: string, path: string) => string;
}

/**
 * One kind of source. Its methods run on a thread, in this order, and read only through `files`.
 * All but `convert` may add to the site; `convert` gets a copy, and `files` of its own.
 */
export interface Format<Facts = unknown> {
  name: string;
  recognise(files: SiteFiles): Stated<Facts> | undefined;
  /** The files that its generator would publish as pages. Left out: `markdownPages`. */
  pages?(reading: Reading<Facts>): PageHead[];
  /** The id in a page's path, which stays when the page is renamed or moved. */
  idOf?(path: string): string | undefined;
  /** The tree of the site's own language, or of one locale. Without one, a locale follows the site's, and the site its folders. */
  navigation?(reading: Reading<Facts>, pages: PageHead[], locale?: Locale): NavNode[] | undefined;
  /** Makes the hub's Markdown of a page. Throws, in words fit for the report, if it cannot. Left out: `readPage`. */
  convert?(path: string, converting: Converting<Facts>): Converted | Promise<Converted>;
}
