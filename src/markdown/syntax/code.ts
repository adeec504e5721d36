import type { MarkdownIt, Token } from 'markdown-it';
import { openBox, TAB } from '../html/boxes';
import { escapeHtml } from '../html/escape';
import { readFenceInfo } from './fence-info';
import { takeLineNotes } from './line-notes';
import { eachToken } from './rules';
import { unescapeShortcodes } from './shortcodes';

const QUOTED_EXPRESSION = /\{\{ ?'([^'\n]*)' ?\}\}/g;
const ANNOTATION = /(?<=(?:#|\/\/|\/\*|<!--) \(\d{1,2}\))!/g;

function renderFence(token: Token, info: string, next: Token | undefined): string {
  const { language, title, lines, templated } = readFenceInfo(info);
  if (language === 'mermaid') return `<pre class="mermaid">${escapeHtml(token.content)}</pre>\n`;
  if (language === 'math' || language === 'katex')
    return `<pre><code class="language-math">${escapeHtml(token.content)}</code></pre>\n`;

  // MkDocs explains `# (1)!` in the numbered list that follows.
  const source = next?.type === 'ordered_list_open' ? token.content.replace(ANNOTATION, '') : token.content;
  const filled = templated ? source.replace(QUOTED_EXPRESSION, '$1') : source;
  const { code, noted } = takeLineNotes(unescapeShortcodes(filled));
  const marked = [lines, ...noted].filter(Boolean).join(',');
  const attributes =
    (language && ` class="language-${escapeHtml(language)}"`) + (marked && ` data-lines="${marked}"`);
  const block = `<pre><code${attributes}>${escapeHtml(code)}</code></pre>\n`;

  const tab = token.attrGet('tab');
  if (tab) return openBox(TAB, String(tab)) + block + TAB.close;
  return title
    ? `<figure class="code"><figcaption>${escapeHtml(title)}</figcaption>${block}</figure>\n`
    : block;
}

/** Code is emitted plain, and coloured only once the page has been sanitised. */
export function code(md: MarkdownIt): void {
  md.renderer.rules.fence = (tokens, index) => {
    const token = tokens[index] as Token;
    return renderFence(token, md.utils.unescapeAll(token.info), tokens[index + 1]);
  };
  md.core.ruler.push('code_spans', (state) => {
    eachToken(state.tokens, (token) => {
      if (token.type === 'code_inline') token.content = token.content.replace(/^#![a-z]+ (?=\S)/, '');
      if (token.type.startsWith('code_')) token.content = unescapeShortcodes(token.content);
    });
  });
}
