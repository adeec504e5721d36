import type { Census } from '../census';
import type { Selection } from '../selection';
import { leadersOf, type Scored } from './leaders';
import { holdingPhrases, isOneTerm, withWordsOf } from './phrases';
import type { Plan } from './plan';
import { pairsHeld, type Pair } from './proximity';
import { scoreAll } from './score';

export interface KeywordMatch extends Scored {
  /** Set for the few best, which are searched for them. */
  pairs?: Pair[];
  /** Whether only deep paging reaches it. Those follow the rest in any order of the best, so that pages never overlap. */
  isDeep: boolean;
}

export interface KeywordRanking {
  /** The best, best first: at least as many as were wanted. */
  matches: KeywordMatch[];
  census: Census;
  /** Whether the census has every item that matches. */
  isComplete: boolean;
}

/** Hybrid search reorders this many. */
export const SHALLOW = 100;
/** This many of the best are searched for the query's pairs. */
const READ_CLOSELY = 20;
/** A phrase is looked for in this many documents, best first, and past them only until a page of hits is full. */
const PHRASE_DOCUMENTS = 2000;

interface Reach {
  wanted: number;
  exact: boolean;
}

export function inOrder(a: KeywordMatch, b: KeywordMatch): number {
  return Number(a.isDeep) - Number(b.isDeep) || b.score - a.score;
}

function scoresOf({ pages }: Selection, plan: Plan, documents: number[]): Scored[] {
  if (documents.length === 0) return [];
  const scores = scoreAll(pages.index, plan);
  return pages
    .slotsOf(documents)
    .map((slot) => ({ ...pages.candidate(slot), score: scores[slot] ?? 0 }))
    .sort((a, b) => b.score - a.score || a.item - b.item);
}

/** BM25 for those of the documents that pass the selection and hold the phrases, best first; 0 where no word matches. */
export async function scoreDocuments(
  selection: Selection,
  plan: Plan,
  documents: number[],
): Promise<Scored[]> {
  return scoresOf(selection, plan, await holdingPhrases(selection, documents, plan.phrases));
}

async function quoting(
  selection: Selection,
  plan: Plan,
  { wanted, exact }: Reach,
): Promise<{ documents: number[]; isComplete: boolean }> {
  const worded = withWordsOf(selection, plan.phrases);
  const phrases = plan.phrases.filter((phrase) => !isOneTerm(phrase));
  if (phrases.length === 0) return { documents: worded, isComplete: true };
  const unread = scoresOf(selection, plan, worded).filter(({ score }) => score > 0);
  const [documents, items] = [[] as number[], new Set<number>()];
  while (unread.length > 0 && (exact || items.size < wanted)) {
    const some = new Map(unread.splice(0, PHRASE_DOCUMENTS).map(({ document, item }) => [document, item]));
    for (const document of await holdingPhrases(selection, [...some.keys()], phrases)) {
      documents.push(document);
      items.add(some.get(document) ?? 0);
    }
  }
  return { documents, isComplete: unread.length === 0 };
}

function only(scores: Float64Array, slots: number[]): Float64Array {
  const kept = new Float64Array(scores.length);
  for (const slot of slots) kept[slot] = scores[slot] ?? 0;
  return kept;
}

/** Scores every selected document by BM25, then favours those of the best that have words side by side as typed. */
export async function rankByKeyword(selection: Selection, plan: Plan, reach: Reach): Promise<KeywordRanking> {
  const { pages } = selection;
  const wanted = Math.max(reach.wanted, READ_CLOSELY);
  const quoted = plan.phrases.length > 0 ? await quoting(selection, plan, { ...reach, wanted }) : null;
  const scores = scoreAll(pages.index, plan);
  const { best, census } = leadersOf(
    pages,
    quoted ? only(scores, pages.slotsOf(quoted.documents)) : scores,
    wanted,
  );
  const matches = best.map((match, place): KeywordMatch => ({ ...match, isDeep: place >= SHALLOW }));

  const leading = matches.slice(0, READ_CLOSELY);
  const held = await pairsHeld(
    selection,
    plan.pairs,
    leading.map(({ document }) => document),
  );
  for (const match of leading) {
    match.pairs = held.get(match.document);
    for (const { weight } of match.pairs ?? []) match.score += weight;
  }
  matches.sort((a, b) => inOrder(a, b) || a.item - b.item);
  return { matches, census, isComplete: quoted?.isComplete ?? true };
}
