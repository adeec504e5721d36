import type { Manifest } from '../formats/export/manifest';

/** One line of a site's stated order. */
export interface NavEntry {
  /** The folder that `target` is counted from. */
  from: string;
  target: string;
  title?: string;
  /** The titled groups that hold it, outermost first. Entries of one group share the object. */
  groups: { title: string }[];
}

/** How a folder's files make a site. */
export interface Site {
  /** The folder that addresses are counted from. */
  contentRoot: string;
  /** Further folders whose files are served from the site's top. */
  staticRoots: string[];
  /** Folders that the generator builds or takes its theme from. */
  generated: string[];
  /** What a root-absolute link may begin with, such as `docs` in `/docs/intro`. */
  bases: string[];
  name?: string;
  language?: string;
  /** `01-intro.md` is at `intro`. */
  dropsNumberPrefixes?: boolean;
  /** A link may give a page's bare name, wherever that page is. */
  linksByName?: boolean;
  nav: NavEntry[];
  /** By a folder's path. */
  folders: Map<string, { title?: string; position?: number }>;
  manifest?: Manifest;
}
