import { wordsOf } from './sentences';

const STEM_LENGTH = 6;

/** The commonest function words of English, German, French, Spanish, Russian and Chinese. */
const COMMON_WORDS = new Set(
  `a about above after again all also an and any are as at be because been before being below between both but by
   can cannot could did do does doing don't down during each else few following for from further had has have having
   he her here him his how i if in into is it it's its just let like may me might more most much must my need no nor
   not now of off on once one only onto or other our out over own please same see shall she should so some such tell
   than that the their them then there these they this those through to too under until up upon us use used uses
   using very via want was we were what what's when where whether which while who whom whose why will with within
   without would yes you your
   aber als am auch auf aus bei das dass dem den der des die dies ein eine einem einen einer es für hat ich im ist
   kann man mit nach nicht oder sich sie sind und von vor wenn werden wie wird zu zum zur
   au aux avec ce ces comment dans de du en est et il je la le les ne ou par pas pour que qui se sont sur un une vous
   al como cómo con del el lo los las para por qué su una y
   в для и из к как на не о от по с что это
   的 了 是 在 和 一个 可以 我们 如何 什么 怎么 这个`.split(/\s+/),
);

export function isCommonWord(word: string): boolean {
  return COMMON_WORDS.has(word.replace('’', "'"));
}

/** A word cut short, so that most of its inflected forms compare equal. */
export function stemOf(word: string): string {
  return word.replace(/(?<=...)(?:ing|ed|es|e|s)$/, '').slice(0, STEM_LENGTH);
}

export function tellingWords(text: string): string[] {
  return wordsOf(text).filter((word) => !isCommonWord(word));
}

/** The stems of a text's telling words. */
export function keyWords(text: string): Set<string> {
  return new Set(tellingWords(text).map(stemOf));
}

/** How often each value occurs, the most frequent first, and among equals the earliest. */
export function tally(values: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}
