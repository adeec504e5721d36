import type { Converting, Reading } from '../../format';

export type Data = Record<string, unknown>;

/** A page, a post or a member of a collection. */
export interface Entry {
  path: string;
  /** The name of its collection: `pages` and `posts` are two. */
  collection: string;
  /** Its address on the site, with a leading slash. */
  url: string;
  /** Its front matter, over the defaults that apply to it. */
  data: Data;
  isPage: boolean;
}

export interface Facts {
  settings: Data;
  /** The folder of the collections' folders. */
  collectionsRoot: string;
  /** What the files in `_data` hold, and all entries. Both are gathered with the pages. */
  data: Data;
  entries: Entry[];
}

export type JekyllReading = Reading<Facts>;
export type JekyllConverting = Converting<Facts>;
