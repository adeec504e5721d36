export { formatPage } from './front-matter/format-page';
export { parsePage } from './front-matter/parse-page';
export { MARKDOWN_LIMITS, MarkdownLimitError } from './limits';
export type { FoundLink } from './links/candidates';
export { rewriteLinks } from './links/rewrite-links';
export { renderMarkdown } from './render';
export { headingId, slugify, slugifyPath } from './slug';
export type { PageBase, ParsedPage, Rendered, Section, TocEntry } from './types';
