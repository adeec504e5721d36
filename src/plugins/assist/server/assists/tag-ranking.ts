import { isCommonWord, stemOf, tally, tellingWords } from '../text/key-words';
import { wordsOf } from '../text/sentences';

export const MOST_TAGS = 6;
/** Past this many, only tags that are already in use are added. */
const ENOUGH_TAGS = 5;
/** The share of the neighbours' weight that a tag needs when the page does not name it. */
const NEIGHBOURS_ALONE = 0.4;
const WEAKEST_KNOWN = 0.15;
const WEAKEST_NEW = 0.2;
const TAG_WORD = /^(?:\p{L}[\p{L}\p{M}\p{N}.+#-]{2,29}|[\p{sc=Han}\p{sc=Katakana}]{2,8}|[a-z][\d#])$/u;

interface Evidence {
  title: string;
  text: string;
  /** The page's distinctive words, the most distinctive first. */
  terms: { word: string; score: number }[];
  inUse: string[];
  /** The nearest first. */
  neighbours: { tags: string[] }[];
}

function stemsOf(text: string): string[] {
  return tellingWords(text.replace(/[_/-]/g, ' ')).map(stemOf);
}

/** Tags in use that the page names, or that its neighbours agree on. */
function knownTags({ title, text, terms, inUse, neighbours }: Evidence): string[] {
  const counts = tally(stemsOf(`${title}\n${text}`));
  const inTitle = new Set(stemsOf(title));
  const distinctive = new Set(terms.flatMap(({ word }) => stemsOf(word)));
  const [most = 1] = counts.values();
  const prominence = (stem: string): number =>
    counts.has(stem)
      ? (counts.get(stem) ?? 0) / most / 2 +
        (inTitle.has(stem) ? 0.5 : 0) +
        (distinctive.has(stem) ? 0.25 : 0)
      : 0;
  const weights = neighbours.map((_, rank) => 1 / (rank + 2));
  const whole = weights.reduce((sum, weight) => sum + weight, 0);

  return inUse
    .map((tag) => {
      const stems = stemsOf(tag);
      const named = stems.length > 0 ? Math.min(...stems.map(prominence)) : 0;
      const share = weights.reduce(
        (sum, weight, rank) => sum + (neighbours[rank]?.tags.includes(tag) ? weight / whole : 0),
        0,
      );
      return { tag, score: named > 0 || share >= NEIGHBOURS_ALONE ? named + share : 0 };
    })
    .filter(({ score }) => score >= WEAKEST_KNOWN)
    .sort((a, b) => b.score - a.score)
    .map(({ tag }) => tag);
}

/** The page's distinctive words. Two that mostly stand together make one tag. */
function newTags({ title, text, terms }: Evidence): string[] {
  const fitting = terms.filter(({ word }) => TAG_WORD.test(word) && !isCommonWord(word));
  const words = wordsOf(`${title}\n${text}`);
  const counts = tally(words);
  const candidates = new Set(fitting.map(({ word }) => word));
  const pairs = tally(
    words.flatMap((word, at) => {
      const next = words[at + 1] ?? word;
      return next !== word && candidates.has(word) && candidates.has(next) ? `${word} ${next}` : [];
    }),
  );
  return fitting
    .filter(({ score }) => score >= (fitting[0]?.score ?? 0) * WEAKEST_NEW)
    .map(({ word }) => {
      const [pair = '', together = 0] = [...pairs].find(([one]) => one.split(' ').includes(word)) ?? [];
      const isPhrase = together >= 2 && together > (counts.get(word) ?? 0) * 0.6;
      return isPhrase ? pair.replace(' ', /\p{sc=Han}/u.test(pair) ? '' : '-') : word;
    });
}

export function rankTags(evidence: Evidence): string[] {
  const tags = knownTags(evidence).slice(0, MOST_TAGS);
  for (const tag of newTags(evidence)) {
    if (tags.length >= ENOUGH_TAGS) break;
    const taken = new Set(tags.flatMap(stemsOf));
    if (!stemsOf(tag).every((stem) => taken.has(stem))) tags.push(tag);
  }
  return tags;
}
