import { bestByItem, type Candidate } from './candidate';
import { rarity } from './keyword/bm25';
import { idealScore, type Plan } from './keyword/plan';
import { inOrder, type KeywordMatch } from './keyword/rank';
import type { SemanticMatch, SemanticRanking } from './semantic/nearest';

/** An item in the final order. Each `share` is what that side adds to `score`. */
export interface Ranked extends Candidate {
  score: number;
  keyword: (KeywordMatch & { share: number }) | null;
  semantic: (SemanticMatch & { share: number }) | null;
  /** The cross-encoder's logit for its best passage, after reranking. */
  relevance?: number | null;
}

/** A best match that earns less than this part of the ideal score is a weak one, and gets less than a full share. */
const SOUND_COVERAGE = 0.4;
/** No page holds all of a long query, so its ideal counts as no more than this many of the rarest words. */
const SOUND_WORDS = 2;
/** A nearest passage is weak if it is less than this much above the floor. */
const SOUND_MARGIN = 0.2;

export function byKeyword(match: KeywordMatch): Ranked {
  return { ...match, keyword: { ...match, share: match.score }, semantic: null };
}

export function byMeaning(match: SemanticMatch): Ranked {
  return {
    ...match,
    score: match.similarity,
    keyword: null,
    semantic: { ...match, share: match.similarity },
  };
}

/** Takes scores from `floor` to `top` onto 0 to one half. */
function halfScale(floor: number, top: number): (score: number) => number {
  return (score) => (score > floor ? Math.min(1, (score - floor) / (top - floor)) / 2 : 0);
}

function keywordScale([best]: KeywordMatch[], plan: Plan): (score: number) => number {
  const sound = SOUND_COVERAGE * Math.min(idealScore(plan), SOUND_WORDS * rarity(0, plan.corpus));
  return halfScale(0, Math.max(best?.score ?? 0, sound));
}

/**
 * An even sum of the two scores, each scaled to the same range. Unlike a fusion of ranks, it keeps how
 * far a match stands out, which is what tells an exact identifier from its look-alikes.
 */
export function fuse(
  plan: Plan,
  byWords: KeywordMatch[],
  { matches: near, floor }: Pick<SemanticRanking, 'matches' | 'floor'>,
  isReadByModel: (language: string) => boolean,
): Ranked[] {
  const worded = bestByItem(byWords, inOrder);
  const keywordShare = keywordScale(worded, plan);
  const semanticShare = halfScale(floor, Math.max(near[0]?.similarity ?? 0, floor + SOUND_MARGIN));

  const fused = new Map<number, Ranked>();
  for (const match of worded) {
    // A page that no model can read must not lose to those that one can.
    const share = keywordShare(match.score) * (isReadByModel(match.language) ? 1 : 2);
    fused.set(match.item, { ...match, score: share, keyword: { ...match, share }, semantic: null });
  }
  for (const match of near) {
    const share = semanticShare(match.similarity);
    const found = fused.get(match.item) ?? { ...match, score: 0, keyword: null };
    fused.set(match.item, { ...found, score: found.score + share, semantic: { ...match, share } });
  }
  // A deep match must stay where an earlier page, which did not have it, left it.
  const standing = ({ keyword, score }: Ranked): number => (keyword?.isDeep ? -1 : score);
  const words = ({ keyword }: Ranked): number => keyword?.score ?? 0;
  return bestByItem([...fused.values()], (a, b) => standing(b) - standing(a) || words(b) - words(a));
}
