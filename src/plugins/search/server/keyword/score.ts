import { frequencyIn, slotIn } from '../memory/entry';
import type { TenantIndex } from '../memory/tenant-index';
import { saturation, titleKey } from './bm25';
import { ownWeight, type Plan } from './plan';
import { makesUp, type Term } from './terms';

/** Someone who types a page's title wants that page, though another may use the words more. */
const TITLE_SHARE = 0.3;

/** Scoring never awaits, so all searches share these. */
const scratch = { scores: new Float64Array(), madeUp: new Float64Array() };

function cleared(name: keyof typeof scratch, slots: number): Float64Array {
  if (scratch[name].length < slots) scratch[name] = new Float64Array(Math.ceil(1.25 * slots));
  return scratch[name].subarray(0, slots).fill(0);
}

function addList(
  list: Uint32Array,
  lengths: Int32Array,
  scores: Float64Array,
  weight: number,
  perLength: number,
): void {
  for (let at = 0; at < list.length; at++) {
    const entry = list[at] ?? 0;
    const slot = slotIn(entry);
    scores[slot] =
      (scores[slot] ?? 0) + weight * saturation(frequencyIn(entry), (lengths[slot] ?? 0) * perLength);
  }
}

function addGains(gains: Float64Array, scores: Float64Array): void {
  for (let slot = 0; slot < scores.length; slot++)
    if ((gains[slot] ?? 0) > 0) scores[slot] = (scores[slot] ?? 0) + (gains[slot] ?? 0);
}

/** Adds what each document earns for the term, times `sign`. */
function addTerm(index: TenantIndex, plan: Plan, term: Term, scores: Float64Array, sign = 1): void {
  const { lengths, slotOfDocument } = index.catalogue;
  const [weight, perLength] = [sign * term.weight, 1 / plan.corpus.averageLength];
  for (const key of term.keys)
    for (const list of index.postings.of(key)) addList(list, lengths, scores, weight, perLength);
  for (const [document, frequency] of term.postings ?? []) {
    const slot = slotOfDocument.get(document) ?? -1;
    scores[slot] = (scores[slot] ?? 0) + weight * saturation(frequency, (lengths[slot] ?? 0) * perLength);
  }
}

export function titleBonus(plan: Plan): number {
  return TITLE_SHARE * ownWeight(plan);
}

/** The slots of the documents whose title is exactly the query. */
export function named({ postings }: TenantIndex, { titleLines }: Plan): number[] {
  return titleLines
    .flatMap((line) => postings.of(titleKey(line)))
    .flatMap((list) => Array.from(list, slotIn));
}

/** BM25 by slot, for every document of the index, whoever may read it. The next call overwrites it. */
export function scoreAll(index: TenantIndex, plan: Plan): Float64Array {
  const scores = cleared('scores', index.catalogue.slots);
  for (const term of plan.terms) {
    if (!makesUp(term)) {
      addTerm(index, plan, term, scores);
      continue;
    }
    // Another way to write a word only makes up for what a page lacks. One that has both is no better an answer.
    const madeUp = cleared('madeUp', scores.length);
    addTerm(index, plan, term, madeUp);
    for (const typed of term.standsFor ?? []) addTerm(index, plan, typed, madeUp, -1);
    addGains(madeUp, scores);
  }
  const bonus = titleBonus(plan);
  for (const slot of named(index, plan)) scores[slot] = (scores[slot] ?? 0) + bonus;
  return scores;
}
