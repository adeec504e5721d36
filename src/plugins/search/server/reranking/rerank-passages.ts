import { scoreTexts } from '../../../models/server';
import type { Passage } from '../types';

export interface Contender extends Passage {
  item: number;
  language: string;
  /** Its page's score, as a share of the first page's. */
  standing: number;
  /** The part of it that is worth the cross-encoder's time. */
  focus: string;
}

export interface Reranked {
  /** Best first. Those that were read come before the others. */
  passages: Contender[];
  degraded: string | null;
}

/** How many passages are read of each page, from the first page on. */
const PASSAGES_READ = [3, 2, 2, 2, 2, 1, 1, 1, 1, 1];
export const RERANKED_PAGES = PASSAGES_READ.length;
export const ONLY_ENGLISH = 'The reranking model knows only English, so it was not used.';

/** A passage's first score, from 0 to 1, counts for this many logits. */
const FIRST_SCORE_LOGITS = 10;

function shortlist(passages: Contender[]): Contender[] {
  const pages = new Set(passages.toSorted((a, b) => b.standing - a.standing).map(({ item }) => item));
  return [...pages]
    .slice(0, RERANKED_PAGES)
    .flatMap((page, place) => passages.filter(({ item }) => item === page).slice(0, PASSAGES_READ[place]));
}

/** Has the cross-encoder read the best passages of the best pages. */
export async function rerankPassages(
  question: { text: string; language: string },
  passages: Contender[],
): Promise<Reranked> {
  const read = shortlist(passages);
  if (read.length === 0) return { passages, degraded: null };
  if ([question, ...read].some(({ language }) => language !== 'en'))
    return { passages, degraded: ONLY_ENGLISH };
  const { scores, degraded } = await scoreTexts(
    question.text,
    read.map(
      ({ title, headings, focus }) => `${[...new Set([title, ...headings.slice(-1)])].join(': ')}. ${focus}`,
    ),
  );
  if (!scores) return { passages, degraded };

  const judged = read.map((passage, at) => ({
    ...passage,
    relevance: scores[at] ?? null,
    score: (scores[at] ?? 0) + FIRST_SCORE_LOGITS * passage.score,
  }));
  const unread = passages.filter((passage) => !read.includes(passage));
  return { passages: [...judged.sort((a, b) => b.score - a.score), ...unread], degraded: null };
}
