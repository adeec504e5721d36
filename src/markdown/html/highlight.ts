import hljs from 'highlight.js';
import { unescapeHtml } from './escape';

/** Some grammars are quadratic on odd input, so long lines, blocks and pages are left plain. */
const MOST_CHARACTERS = { line: 1_000, block: 20_000, page: 200_000 };
const CODE_BLOCK =
  /<pre><code(?: class="language-([^" ]*)")?(?: data-lines="([\dar,-]*)")?>([^<]*)<\/code><\/pre>/g;

const CHANGES: Record<string, string> = { a: ' added-line', r: ' removed-line' };

const ALIASES = {
  xml: ['vue', 'vue-html', 'svelte', 'astro'],
  django: ['go-html-template', 'go-text-template', 'jinja2', 'liquid', 'njk'],
  markdown: ['mdx'],
  ini: ['env', 'dotenv', 'conf', 'cfg'],
  shell: ['shell-session', 'terminal'],
};
for (const [languageName, aliases] of Object.entries(ALIASES))
  hljs.registerAliases(aliases, { languageName });

/** Wraps each marked line. Colours that span lines are closed at each line's end and opened again. */
function markLines(html: string, ranges: string): string {
  const bounds = ranges.split(',', 500).map((range) => {
    const [from = 0, to = from] = range.replace(/^[ar]/, '').split('-').map(Number);
    return { from, to, change: CHANGES[range.charAt(0)] ?? '' };
  });
  const open: string[] = [];
  let number = 0;
  return html.replace(/[^\n]*\n|[^\n]+/g, (line) => {
    number++;
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    const whole = reopened + line + '</span>'.repeat(open.length);
    const marked = bounds.findLast(({ from, to }) => from <= number && number <= to);
    return marked ? `<span class="marked-line${marked.change}">${whole}</span>` : whole;
  });
}

/** Colours the code blocks of a sanitised page. */
export function highlightCode(page: string): string {
  let room = MOST_CHARACTERS.page;
  return page.replace(
    CODE_BLOCK,
    (block, language: string | undefined, ranges: string | undefined, escaped: string) => {
      if ((!language && !ranges) || escaped.length > Math.min(room, MOST_CHARACTERS.block)) return block;
      room -= escaped.length;
      const code = unescapeHtml(escaped);
      const colour =
        language &&
        hljs.getLanguage(language) &&
        code.split('\n').every((line) => line.length <= MOST_CHARACTERS.line);
      const html = colour ? hljs.highlight(code, { language, ignoreIllegals: true }).value : escaped;
      return `<pre><code${language ? ` class="language-${language}"` : ''}>${ranges ? markLines(html, ranges) : html}</code></pre>`;
    },
  );
}
