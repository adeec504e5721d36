import { keyWords, tally } from '../text/key-words';
import { sentencesOf, wordsOf } from '../text/sentences';
import { shorten } from '../text/shorten';
import type { Block } from './blocks';

const MOST_SENTENCES = 3;
const MOST_CHARACTERS = 480;
const FEWEST_WORDS = 5;
const CONSIDERED = 400;
/** A sentence with more than this share of its words in the summary already adds too little. */
const REPEATED = 0.6;
const WHOLE = /[.!。！]["'”’)]?$/;
/** These make no sense away from the text around them. */
const LEANING =
  /^(?:it|they|these|those|then|however|otherwise|also|but|and|for (?:more|example|details|information)|see|todo|fixme)\b|\bthe following\b/i;

function sentencesIn(blocks: Block[]): string[] {
  return blocks.flatMap(({ text }) =>
    sentencesOf(text).map((sentence) => sentence.text.replace(/\s+/g, ' ')),
  );
}

/** Whole sentences of running text, if the page has any; else of lists; else whatever it has. */
function candidatesOf(blocks: Block[]): string[] {
  const paragraphs = blocks.filter((block) => block.kind === 'paragraph').slice(0, CONSIDERED);
  const stands = (text: string): boolean =>
    WHOLE.test(text) && !LEANING.test(text) && wordsOf(text).length >= FEWEST_WORDS;
  const all = sentencesIn(paragraphs);
  const choices = [
    sentencesIn(paragraphs.filter(({ nested }) => !nested)).filter(stands),
    all.filter(stands),
    all,
  ];
  return choices.find(({ length }) => length > 0)?.slice(0, CONSIDERED) ?? [];
}

/** Up to three of the page's own sentences, in their order: those nearest its subject and its start. */
export function summaryOf(title: string, blocks: Block[]): string {
  const sentences = candidatesOf(blocks).map((text, place) => ({ text, place, words: [...keyWords(text)] }));
  const spread = tally(sentences.flatMap(({ words }) => words));
  const named = keyWords(
    [title, ...blocks.filter(({ kind }) => kind === 'heading').map(({ text }) => text)].join(' '),
  );
  const weigh = (word: string): number => Math.log(1 + (spread.get(word) ?? 0)) + (named.has(word) ? 1 : 0);
  const ranked = sentences
    .map((sentence) => {
      const weight = sentence.words.reduce((sum, word) => sum + weigh(word), 0);
      // Documentation tends to say first what it is about.
      return {
        ...sentence,
        score: (weight / Math.sqrt(sentence.words.length + 4)) * (1 + 2 / (1 + sentence.place)),
      };
    })
    .sort((a, b) => b.score - a.score);

  const chosen: typeof ranked = [];
  for (const sentence of ranked) {
    if (chosen.length === MOST_SENTENCES) break;
    const said = new Set(chosen.flatMap(({ words }) => words));
    const repeats = sentence.words.filter((word) => said.has(word)).length > sentence.words.length * REPEATED;
    const length = [...chosen, sentence].reduce((sum, { text }) => sum + text.length + 1, 0);
    if (chosen.length === 0 || (!repeats && length <= MOST_CHARACTERS)) chosen.push(sentence);
  }
  const inOrder = chosen.sort((a, b) => a.place - b.place).map(({ text }) => text);
  return shorten(inOrder.join(' '), MOST_CHARACTERS);
}
