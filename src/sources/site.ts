import type { Skip } from './files/source';
import type { Manifest } from './formats/export/manifest';

/** One of a site's translations. The site's own language has none. */
export interface Locale {
  /** A language tag, such as `pt-BR`. */
  language: string;
  /** What its pages' addresses begin with, such as `pt-br`. */
  prefix: string;
  /** The folder that stands for `contentRoot` in this language. */
  folder?: string;
  /** Or what its files' names end in, before the extension: `.fr` for `intro.fr.md`. */
  suffix?: string;
}

/** A further folder of pages, such as a Jekyll collection. */
export interface Mount {
  folder: string;
  /** What its pages' addresses begin with, after a locale's prefix. */
  at: string;
  /** That of a locale, if the folder holds a translation. */
  language?: string;
}

/** What a source's settings state. It crosses threads, so it is plain data, `facts` too. */
export interface Site<Facts = unknown> {
  /** The name of its format. */
  format: string;
  /** Whatever else that format needs to know when it converts a page. */
  facts: Facts;
  name?: string;
  /** The settings' usual file, where the pages are known by their marks alone. */
  absentSettings?: string;
  language?: string;
  locales: Locale[];
  /** What the names of files in the site's own language may end in, as a locale's `suffix`. */
  ownSuffix?: string;
  /** The folder that addresses are counted from. Files outside it and the mounts are no pages. */
  contentRoot: string;
  mounts: Mount[];
  /** Further folders whose files are served from the site's top. */
  staticRoots: string[];
  /** Files and folders that hold no pages of the manual, each with the reason for the report. */
  leftOut: Skip[];
  /** What a root-absolute link may begin with, such as `docs` in `/docs/intro`. */
  bases: string[];
  /** Where the site is published: a scheme and a host. */
  origin?: string;
  /** The path that it is published under there, without slashes at its ends. */
  base?: string;
  /** The starts of addresses that the site serves and the import leaves out, such as `blog`. Links to them lead to `origin`. */
  elsewhere: string[];
  /** `01-intro.md` is at `intro`. */
  dropsNumberPrefixes?: boolean;
  /** A link may give a page's bare name, wherever that page is. */
  linksByName?: boolean;
  /** In a translated page, `/intro` means the translation of that page, if it has one. */
  linksStayInLanguage?: boolean;
  /** By a folder's path. */
  folders: Map<string, { title?: string; position?: number }>;
  manifest?: Manifest;
}

/** What is known of a page before any is converted. */
export interface PageHead {
  path: string;
  size: number;
  /** Its address within its language, where its path does not give that. It is made into a slug. */
  address?: string;
  /** Numbers tell its address from others of the same words. A page keeps the numbers that it once had. */
  isNumbered?: boolean;
  /** As its front matter states: without a slash, the name within its folder. */
  slug?: string;
  position?: number;
  /** Its title, if its text turns out to have none. */
  name?: string;
  /** What the tree calls it, if not by its title. */
  label?: string;
  /** Other addresses (with a slash) and names (without) that it goes by on its own site. */
  aliases: string[];
  /** What it shares with its translations, where that is not its address. */
  translationKey?: string;
  hasWikilinks?: boolean;
  /** The pages that a folder's own page lists. */
  contents?: NavNode[];
}

/** One line of a site's navigation. With neither `page` nor `link` it is a section that has no page. */
export interface NavNode {
  title?: string;
  /** The path of a page's file. */
  page?: string;
  /** Or a link to it, as the site writes one. One that finds no page is dropped, and its children stay. */
  link?: string;
  /** The folder that `link` is counted from. Left out, the content root. */
  from?: string;
  /** Stands for the pages of the folder at this path that no other line names, in their own order. */
  folder?: string;
  children?: NavNode[];
}
