import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it';
import { checkLimit, checkNesting, MARKDOWN_LIMITS, MarkdownLimitError } from '../limits';
import { type BlockRule, eachToken, INTERRUPTS } from './rules';

const TOKENS_PER_BLOCK = 3;
const linesLookedAt = new WeakMap<StateBlock, { count: number }>();

/** Never matches. It is asked first about every line, so it sees how much work the page is causing. */
const watchBlocks: BlockRule = (state) => {
  checkNesting(state.level);
  checkLimit('blocks', state.tokens.length / TOKENS_PER_BLOCK, 'paragraphs, list items and table cells');
  const work = linesLookedAt.get(state) ?? { count: 0 };
  if (work.count++ === 0) linesLookedAt.set(state, work);
  // Each level of nesting may look at a line again; more than that is a search that has gone quadratic.
  if (work.count > 1_000_000 + state.bMarks.length * 8) {
    throw new MarkdownLimitError(
      'The page has too many quotes or lists that run into the next with no blank line.',
    );
  }
  return false;
};

function checkDefinitions({ env }: StateCore): void {
  checkLimit('abbreviations', Object.keys(env.abbreviations ?? {}).length, 'abbreviations');
}

function checkExpansion({ env, tokens }: StateCore): void {
  checkLimit(
    'footnotes',
    (env.footnotes as { list?: unknown[] } | undefined)?.list?.length ?? 0,
    'footnotes',
  );
  let characters = 0;
  eachToken(tokens, (token) => {
    for (const [, value] of token.attrs ?? []) characters += String(value).length;
  });
  checkLimit('linkCharacters', characters, 'characters of link addresses');
}

export function guards(md: MarkdownIt): void {
  // markdown-it drops text at its own limit without a word, so ours must be met first.
  md.set({ maxNesting: MARKDOWN_LIMITS.nesting + 10 });
  md.block.ruler.before('table', 'watch_blocks', watchBlocks, INTERRUPTS);
  md.core.ruler.after('block', 'check_definitions', checkDefinitions);
  md.core.ruler.before('footnote_tail', 'check_expansion', checkExpansion);
}
