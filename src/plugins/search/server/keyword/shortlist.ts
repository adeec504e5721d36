import { anyOf, LEVELS } from './lexemes';

export interface Weighed {
  lexemes: string[];
  weight: number;
  /** The share of all documents that hold it. */
  share: number;
}

/** Scores are estimated in this many whole steps. */
const STEPS = 40;
const MOST_TERMS = 8;
/** The index tests every operand against every entry that it visits. */
const MOST_OPERANDS = 64;

interface Clause {
  text: string;
  operands: number;
}

const ALWAYS: Clause = { text: '', operands: 0 };

/**
 * A tsquery for about the best `share` of all documents, were the terms independent of one another.
 * Null when that takes in every document with any of the heaviest terms.
 */
export function shortlist(terms: Weighed[], share: number): string | null {
  const heaviest = terms.toSorted((a, b) => b.weight - a.weight);
  for (let count = Math.min(MOST_TERMS, terms.length); count > 0; count--) {
    const chosen = heaviest.slice(0, count);
    const step = chosen.reduce((sum, term) => sum + term.weight, 0) / STEPS;
    const points = chosen.map((term) => LEVELS.map(({ earns }) => Math.round((term.weight * earns) / step)));
    const needed = threshold(chosen, points, share);
    if (needed === 0) return null;
    const clause = atLeast(chosen, points, needed);
    if (clause && (clause.operands <= MOST_OPERANDS || count === 1)) return clause.text;
  }
  return null;
}

/** The most points that at least `share` of all documents reach. */
function threshold(terms: Weighed[], points: number[][], share: number): number {
  let odds = [1];
  terms.forEach((term, index) => {
    const next = odds.map((chance) => chance * (1 - term.share));
    LEVELS.forEach((level, rank) => {
      const gain = points[index]?.[rank] ?? 0;
      const exactly = term.share * (level.share - (LEVELS[rank + 1]?.share ?? 0));
      odds.forEach((chance, sum) => (next[sum + gain] = (next[sum + gain] ?? 0) + chance * exactly));
    });
    odds = next;
  });
  let reached = 0;
  for (let sum = odds.length - 1; sum > 0; sum--) {
    reached += odds[sum] ?? 0;
    if (reached >= share) return sum;
  }
  return 0;
}

function atLeast(terms: Weighed[], points: number[][], needed: number): Clause | null {
  const known = new Map<string, Clause | null>();

  function from(index: number, need: number): Clause | null {
    const term = terms[index];
    if (need <= 0) return ALWAYS;
    if (!term) return null;
    const key = `${index} ${need}`;
    if (!known.has(key)) known.set(key, branches(term, index, need));
    return known.get(key) ?? null;
  }

  function branches(term: Weighed, index: number, need: number): Clause | null {
    let easiest = from(index + 1, need);
    const ways = easiest ? [easiest] : [];
    LEVELS.forEach(({ marker }, rank) => {
      const rest = from(index + 1, need - (points[index]?.[rank] ?? 0));
      if (!rest || rest.text === easiest?.text) return;
      easiest = rest;
      const own = anyOf(term.lexemes.map((lexeme) => marker + lexeme));
      ways.push({
        text: rest === ALWAYS ? own : `${own}&${rest.text}`,
        operands: term.lexemes.length + rest.operands,
      });
    });
    if (ways.length <= 1) return ways[0] ?? null;
    const operands = ways.reduce((sum, way) => sum + way.operands, 0);
    // A clause that is too long is never sent, so its text need only differ from the others'.
    const text = operands > MOST_OPERANDS ? `${index} ${need}` : `(${ways.map((way) => way.text).join('|')})`;
    return { text, operands };
  }

  return from(0, needed);
}
