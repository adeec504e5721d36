import { keyWords, wordsOf } from '../../../assist/server';

const POINTING_WORDS = new Set(
  `it its it's that this they them their those these one ones same instead else also too again
   dies das dafür davon dabei damit ça cela celui-ci esto eso isso это его`.split(/\s+/),
);
const POINTING_SIGNS = /[它这這那其呢]|それ|これ|その/u;
const CONTINUING = /^\W*(?:and|but|or|so|then|(?:what|how) about|what if|und|et|y)\s/i;
/** A longer question names its own subject, even when it holds an "it". */
const MOST_KEY_WORDS = 4;

/** Whether a message makes sense only after the one before it. */
export function leansOnHistory(message: string): boolean {
  const { size } = keyWords(message);
  if (size === 0 || CONTINUING.test(message)) return true;
  if (size > MOST_KEY_WORDS) return false;
  return POINTING_SIGNS.test(message) || wordsOf(message).some((word) => POINTING_WORDS.has(word));
}

/** What the talk is about: the last question that stood by itself, and the latest one after it. */
export function subjectOf(questions: string[]): string {
  const opening = questions.findLast((question) => !leansOnHistory(question)) ?? questions[0];
  return [...new Set([opening, questions.at(-1)])].join(' ');
}
