export interface TocEntry {
  level: number;
  text: string;
  id: string;
}

/** The plain text from one heading to the next. Text before the first heading has no id. */
export interface Section {
  id: string | null;
  /** The headings above this section and its own, outermost first. */
  headings: string[];
  /** Blocks are parted by a blank line. */
  text: string;
}

/** Where a page stands, so that its relative links and wikilinks become addresses. */
export interface PageBase {
  collectionUrl: string;
  slug: string;
}

export interface Rendered {
  html: string;
  toc: TocEntry[];
  sections: Section[];
  /** Each distinct link or image target that is not on another host, as it stands in the HTML. */
  links: string[];
  /** The text of the first level-one heading. */
  heading: string | null;
}

/** What a file's front matter says, with the hub's own fields taken out of `frontMatter`. */
export interface ParsedPage {
  body: string;
  title?: string;
  description?: string;
  tags?: string[];
  slug?: string;
  language?: string;
  position?: number;
  /** A calendar date, YYYY-MM-DD. */
  reviewBy?: string;
  frontMatter: Record<string, unknown>;
  warnings: { line: number; message: string }[];
}
