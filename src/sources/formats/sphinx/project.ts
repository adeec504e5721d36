import type { NavNode } from '../../site';

/** What conf.py, or a book's settings, say of how pages are read. */
export interface Settings {
  rootDocument: string;
  /** The endings of pages' names, each with its dialect. */
  suffixes: Map<string, Dialect | 'notebook'>;
  /** Without it, a Markdown file is a page only if a toctree lists it. */
  readsMarkdown: boolean;
  excluded: string[];
  prolog: string;
  epilog: string;
  /** By role or scheme: an address and a caption, each with `%s` for what is written. */
  shortLinks: Map<string, { address: string; caption?: string }>;
  /** By name. Nested values have dots in theirs. */
  substitutions: Map<string, string>;
  /** The project's own kinds of target: the role of each directive, and whether the directive shows anything. */
  objectTypes: Map<string, { role: string; isShown: boolean }>;
  highlight: string;
  defaultRole?: string;
  mystExtensions: string[];
  showsTodos: boolean;
  /** References may lead to other sites, so one that finds nothing here is no fault. */
  refersElsewhere: boolean;
}

export type Dialect = 'rst' | 'myst';

/** A place in a page that a reference can lead to. */
export interface Place {
  path: string;
  id: string;
  title?: string;
  /** Such as `Fig. 2`. */
  number?: string;
  /** A build would list its members here. */
  hasMembers?: boolean;
}

export interface Toctree {
  caption?: string;
  /** The heading that it shows under, unless that is the page's title. */
  heading?: string;
  entries: { title?: string; path: string }[];
}

export interface Summary {
  title?: string;
  toctrees: Toctree[];
  /** By `kind:name`, such as `label:install`. The kind `heading` counts only within its page. */
  places: Map<string, Place>;
}

/** The pages that one conf.py builds. A site has one for each language. */
export interface Project {
  root: string;
  settings: Settings;
  /** No settings were found, so a Markdown file may be of any dialect. */
  isLoose?: boolean;
  /** The path of each page, by its folded path without the ending. */
  documents: Map<string, string>;
  summaries: Map<string, Summary>;
  places: Map<string, Place>;
  /** The names of the roles that its pages use. */
  roles: Set<string>;
  /** A book's stated contents. */
  contents?: NavNode[];
  /** The book builds no page that its contents leave out. */
  isOnlyListed?: boolean;
}

export function newProject(root: string, settings: Settings): Project {
  return { root, settings, documents: new Map(), summaries: new Map(), places: new Map(), roles: new Set() };
}
