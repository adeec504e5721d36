import { cleanText } from './clean-text';
import { drawFormulas } from './formulas/draw';
import { addAnchors } from './html/anchors';
import { highlightCode } from './html/highlight';
import { outline } from './html/outline';
import { normalizeRawHtml } from './html/raw-html';
import { sanitize } from './html/sanitize';
import { createParser } from './parser';
import type { PageBase, Rendered } from './types';

const md = createParser();

/** Left where a callout had no title, or a block was opened inside a paragraph. */
const EMPTY_PARAGRAPH = /<p(?: class="callout-title")?>\s*<\/p>\n?/g;

/** Renders a page's body, without its front matter. Throws `MarkdownLimitError` past a limit. */
export function renderMarkdown(body: string, base?: PageBase): Rendered {
  const env = { base };
  const tokens = md.parse(cleanText(body), env);
  normalizeRawHtml(tokens, md);
  const safe = sanitize(md.renderer.render(tokens, md.options, env), base);
  const { drawn, readable } = drawFormulas(addAnchors(safe.replace(EMPTY_PARAGRAPH, '')));
  return { html: highlightCode(drawn), ...outline(readable) };
}
