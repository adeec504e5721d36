import { keyWords, sentencesOf } from '../../../assist/server';

const QUOTE_CHARACTERS = 480;

interface Piece {
  start: number;
  end: number;
  words: Set<string>;
}

/** Sentences; and of one that is too long for a quote, such as a listing, stretches that end at a space. */
function piecesOf(text: string): Piece[] {
  const stretch = new RegExp(`\\S[^]{0,${QUOTE_CHARACTERS - 1}}(?=\\s|$)|\\S{1,${QUOTE_CHARACTERS}}`, 'gu');
  return [...text.matchAll(/\S(?:[^\n]|\n(?!\n))*/g)].flatMap((block) =>
    sentencesOf(block[0]).flatMap((sentence) =>
      [...sentence.text.matchAll(stretch)].map(({ 0: part, index }) => {
        const start = block.index + sentence.start + index;
        return { start, end: start + part.length, words: keyWords(part) };
      }),
    ),
  );
}

/** The run of whole sentences in `text` that says most about `wanted`. It is always a slice of `text`. */
export function bestQuote(text: string, wanted: string): string {
  if (text.length <= QUOTE_CHARACTERS) return text.trim();
  const pieces = piecesOf(text);
  // A word that stands in every sentence tells none of them apart.
  const weights = [...keyWords(wanted)].map((word) => ({
    word,
    weight: 1 / Math.sqrt(pieces.filter(({ words }) => words.has(word)).length || 1),
  }));
  const covered = (run: Piece[]): number =>
    weights.reduce(
      (sum, { word, weight }) => sum + (run.some(({ words }) => words.has(word)) ? weight : 0),
      0,
    );

  let best = { score: -1, quote: '' };
  for (const [index, first] of pieces.entries()) {
    const run = [
      first,
      ...pieces.slice(index + 1).filter(({ end }) => end - first.start <= QUOTE_CHARACTERS),
    ];
    // An answer tends to follow the words that announce it, so a run should open with them.
    const score = covered(run) + covered([first]) / 2;
    if (score > best.score) best = { score, quote: text.slice(first.start, run.at(-1)?.end) };
  }
  return best.quote.trim();
}
