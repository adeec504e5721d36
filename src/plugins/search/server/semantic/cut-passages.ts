import type { Embedder } from '../../../models/server';
import { splitText, type Span } from '../text/split';

export interface SourceBlock {
  place: number;
  headings: string[];
  text: string;
}

/** A span of a block's text, and what the model reads for it. */
export interface CutPassage extends Span {
  block: number;
  input: string;
}

type Counter = Pick<Embedder, 'countTokens' | 'maxTokens'>;

/** The title and headings may fill at most this share of the model's window. */
const CONTEXT_SHARE = 1 / 3;
/** A text's tokens are not spread evenly, so a cut aims a little under the limit. */
const FILL = 0.95;

/** Cuts blocks into passages that the model reads whole, each after its title and heading path. */
export async function cutPassages(
  title: string,
  blocks: SourceBlock[],
  model: Counter,
): Promise<CutPassage[]> {
  const written = blocks.filter((block) => block.text.trim() !== '');
  // A page that is only a title still has a meaning.
  const sources = written.length > 0 ? written : blocks.slice(0, 1);
  const contexts = await fitContexts(
    sources.map(({ headings }) => [...new Set([title, ...headings])].join(' > ')),
    model,
  );

  const passages: CutPassage[] = [];
  let uncounted = sources.map((block, index) => ({
    block,
    context: contexts[index] ?? { text: '', tokens: 0 },
    start: 0,
    end: block.text.length,
  }));
  while (uncounted.length > 0) {
    const inputs = uncounted.map(({ block, context, start, end }) =>
      `${context.text}\n${block.text.slice(start, end)}`.trim(),
    );
    const counts = await model.countTokens(inputs);
    uncounted = uncounted.flatMap((piece, index) => {
      const { block, context, start, end } = piece;
      const tokens = counts[index] ?? 0;
      if (tokens <= model.maxTokens || end - start <= 2) {
        passages.push({ block: block.place, start, end, input: inputs[index] ?? '' });
        return [];
      }
      const share = (FILL * (model.maxTokens - context.tokens)) / (tokens - context.tokens);
      const spans = splitText(block.text.slice(start, end), Math.max(2, Math.floor((end - start) * share)));
      return spans.map((span) => ({ ...piece, start: start + span.start, end: start + span.end }));
    });
  }
  return passages.sort((a, b) => a.block - b.block || a.start - b.start);
}

async function fitContexts(texts: string[], model: Counter): Promise<{ text: string; tokens: number }[]> {
  const limit = model.maxTokens * CONTEXT_SHARE;
  const counts = await model.countTokens(texts);
  const shorter = texts.map((text, index) => {
    const tokens = counts[index] ?? 0;
    if (tokens <= limit) return text;
    return text.slice(0, Math.floor((text.length * FILL * limit) / tokens)).replace(/\p{Surrogate}$/u, '');
  });
  if (shorter.some((text, index) => text !== texts[index])) return fitContexts(shorter, model);
  return texts.map((text, index) => ({ text, tokens: counts[index] ?? 0 }));
}
