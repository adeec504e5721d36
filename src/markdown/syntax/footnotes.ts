import type { MarkdownIt } from 'markdown-it';
import plugin from 'markdown-it-footnote';
import { type BlockRule, indentOf, matchLine } from './rules';

const INDENT = 4;

/** Footnotes, also where MkDocs takes them: below a list, indented from the margin and not from the item. */
export function footnotes(md: MarkdownIt): void {
  const { ruler } = md.block;
  const before = ruler.getRules('');
  md.use(plugin);
  const standard = ruler.getRules('').find((rule) => !before.includes(rule)) as BlockRule;

  const definition: BlockRule = (state, line, end, silent) => {
    const { blkIndent } = state;
    const below = indentOf(state, line + 1);
    if (
      blkIndent > 0 &&
      below >= INDENT &&
      below > indentOf(state, line) &&
      matchLine(state, line, '[', /^\[\^[^\]]+\]:$/)
    ) {
      state.blkIndent = Math.min(blkIndent, below - INDENT);
    }
    const found = standard(state, line, end, silent);
    state.blkIndent = blkIndent;
    return found;
  };
  ruler.at('footnote_def', definition, { alt: ['paragraph', 'reference'] });
}
