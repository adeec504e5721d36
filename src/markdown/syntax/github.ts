import type { MarkdownIt, StateCore } from 'markdown-it';

const TASK = /^\[([ xX/-])\][ \t]+(?=\S)/;

function tasksAndCells({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    if (token.type === 'th_open' || token.type === 'td_open') {
      // The reader's content security policy forbids inline styles.
      const style = token.attrGet('style');
      if (style) token.attrs = [['align', String(style).replace('text-align:', '')]];
    }
    const inline = tokens[index + 2];
    if (token.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open' || !inline) return;
    inline.content = inline.content.replace(TASK, (_box, mark: string) => {
      token.attrSet('class', 'task');
      return `<input type="checkbox"${/x/i.test(mark) ? ' checked' : ''}> `;
    });
  });
}

/** Task lists, table alignment and footnotes, in the markup that prose.css styles. */
export function github(md: MarkdownIt): void {
  md.core.ruler.before('inline', 'tasks_and_cells', tasksAndCells);
  const { rules } = md.renderer;
  rules.footnote_caption = (tokens, index) => String(Number(tokens[index]?.meta?.id) + 1);
  rules.footnote_block_open = () => '<section class="footnotes">\n<ol>\n';
}
