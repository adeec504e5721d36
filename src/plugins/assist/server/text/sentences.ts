export interface Sentence {
  text: string;
  /** Where it begins in the text that was split. */
  start: number;
}

const sentenceSegmenter = new Intl.Segmenter('en', { granularity: 'sentence' });
/** `Intl.Segmenter` takes time that grows with the square of its input. */
const STRETCH = /[^]{1,4000}(?:[.!?]\s+|[。！？]|$)|[^]{1,4000}/g;
/** A capital by itself is an initial at the start, or after a bracket or another initial. In "plan B." it ends a sentence. */
const ABBREVIATION = /(?:\b(?:e\.g|i\.e|vs|cf|Mr|Mrs|Ms|Dr|Fig|St)|(?:^|\(|\p{Lu}\. ?)\p{Lu})\.$/u;
/** In scripts that are written without spaces, two signs are about one word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{N}](?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}'’_-])*/gu;

/** The sentences of one block of text. A line break inside it ends none. */
export function sentencesOf(block: string): Sentence[] {
  const sentences: Sentence[] = [];
  for (const stretch of block.replaceAll('\n', ' ').matchAll(STRETCH)) {
    for (const { segment, index } of sentenceSegmenter.segment(stretch[0])) {
      const end = stretch.index + index + segment.trimEnd().length;
      const joined = ABBREVIATION.test(sentences.at(-1)?.text.slice(-6) ?? '') ? sentences.pop() : undefined;
      const start = joined?.start ?? stretch.index + index + segment.length - segment.trimStart().length;
      if (end > start) sentences.push({ text: block.slice(start, end), start });
    }
  }
  return sentences;
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}
