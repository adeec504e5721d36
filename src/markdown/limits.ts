export const MARKDOWN_LIMITS = {
  /** Elements inside one another. A list level counts as two: the list and its item. */
  nesting: 100,
  /** Paragraphs, list items, table cells and other blocks in one page. */
  blocks: 300_000,
  footnotes: 1_000,
  abbreviations: 500,
  /** Characters of link addresses and titles, once references are expanded. */
  linkCharacters: 20_000_000,
  frontMatterBytes: 64 * 1024,
  frontMatterNesting: 32,
} as const;

/** A formula past one of these is shown as its source. */
export const FORMULA_LIMITS = {
  /** Of one formula, with its macros expanded. */
  characters: 10_000,
  /** Characters of all the formulas in a page. */
  page: 200_000,
  /** Uses of a page's own macros. */
  expansions: 10_000,
} as const;

/** The page is past one of the limits. The message names it, in words fit for the page's author. */
export class MarkdownLimitError extends Error {
  override readonly name = 'MarkdownLimitError';
}

export function checkLimit(limit: keyof typeof MARKDOWN_LIMITS, count: number, what: string): void {
  const most = MARKDOWN_LIMITS[limit];
  if (count > most)
    throw new MarkdownLimitError(`The page has more than ${most.toLocaleString('en')} ${what}.`);
}

export function checkNesting(depth: number): void {
  checkLimit('nesting', depth, 'levels of nesting (lists, quotes, callouts or HTML elements)');
}
