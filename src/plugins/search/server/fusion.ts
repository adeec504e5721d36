import { bestByItem, type Candidate } from './candidate';
import type { KeywordMatch } from './keyword/rank';
import type { SemanticMatch } from './semantic/nearest';

/** An item in the final order. Each `share` is what that side adds to `score`. */
export interface Ranked extends Candidate {
  score: number;
  keyword: (KeywordMatch & { share: number }) | null;
  semantic: (SemanticMatch & { share: number }) | null;
}

/** A best match that earns less than this part of the ideal score is a weak one, and gets less than a full share. */
const SOUND_COVERAGE = 0.4;
/** Likewise for a nearest passage that is less than this much above the threshold. */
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

/**
 * An even sum of the two scores, each scaled to reach 1. Unlike a fusion of ranks, it keeps how far a
 * match stands out, which is what tells an exact identifier from its look-alikes.
 */
export function fuse(
  keyword: KeywordMatch[],
  semantic: SemanticMatch[],
  { idealScore, floor }: { idealScore: number; floor: number },
): Ranked[] {
  const best = (scores: number[], least: number): number => scores.reduce((a, b) => Math.max(a, b), least);
  const first = keyword.filter(({ depth }) => depth === 0);
  const keywordScale =
    2 *
    best(
      first.map(({ score }) => score),
      SOUND_COVERAGE * idealScore,
    );
  const semanticScale =
    2 *
    best(
      semantic.map(({ similarity }) => similarity - floor),
      SOUND_MARGIN,
    );

  const keywordOf = new Map(
    bestByItem(keyword, (a, b) => a.depth - b.depth || b.score - a.score).map((m) => [m.item, m]),
  );
  const semanticOf = new Map(semantic.map((match) => [match.item, match]));
  const fused = [...new Map([...semanticOf, ...keywordOf] as [number, Candidate][]).values()].map(
    (candidate): Ranked => {
      const words = keywordOf.get(candidate.item);
      const meaning = semanticOf.get(candidate.item);
      const sides = {
        keyword: words ? { ...words, share: words.score / keywordScale } : null,
        semantic: meaning
          ? { ...meaning, share: Math.max(0, meaning.similarity - floor) / semanticScale }
          : null,
      };
      return { ...candidate, ...sides, score: (sides.keyword?.share ?? 0) + (sides.semantic?.share ?? 0) };
    },
  );
  const depth = ({ keyword }: Ranked): number => keyword?.depth ?? 0;
  return bestByItem(fused, (a, b) => depth(a) - depth(b) || b.score - a.score);
}
