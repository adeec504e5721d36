import type { MarkdownIt } from 'markdown-it';
import { blockRule, type BlockRule, lineStart } from './rules';
import { holdsMarkdown } from './tag-rules';
import { scanTag } from './tags';

/** Keeps CommonMark's HTML blocks from taking lines that hold Markdown in the dialects that write them. */
export function htmlBlocks(md: MarkdownIt): void {
  const standard = blockRule(md, 'html_block');

  const htmlBlock: BlockRule = (state, line, end, silent) => {
    const start = lineStart(state, line);
    if (state.src[start] !== '<' || state.src.startsWith('<!-- md:', start)) return false;
    const tag = scanTag(state.src, start);
    if (tag && holdsMarkdown(state, line, tag)) return false;
    return standard(state, line, end, silent);
  };
  md.block.ruler.at('html_block', htmlBlock, { alt: ['paragraph', 'reference', 'blockquote'] });
}
