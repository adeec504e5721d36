import { ownWeight, type Plan } from '../keyword/plan';
import type { DocumentTerms } from '../selection';
import { findLine } from '../text/term-line';

/** A phrase outweighs any words that stand apart. */
const PHRASE_WEIGHT = 1000;
/** Every section is about the title's words, so they say less about which one to open. */
const TITLE_DISCOUNT = 0.5;
/** Words that stand together as typed, a heading above all, tell the section. */
const SEQUENCE_SHARE = 0.5;

export interface WeighedBlock {
  place: number;
  /** How well it matches the query; 0 if it holds none of it. */
  weight: number;
  isBare: boolean;
}

/** A function that weighs each block of a document. */
export function blockWeigher(plan: Plan): (document: DocumentTerms) => WeighedBlock[] {
  const { terms, phrases, titleLines } = plan;
  const whole = SEQUENCE_SHARE * ownWeight(plan);
  const needles = [
    ...terms.flatMap(({ lexemes, weight }) => lexemes.map((lexeme) => ({ line: ` ${lexeme} `, weight }))),
    ...phrases.flatMap(({ lines }) => lines.map((line) => ({ line, weight: PHRASE_WEIGHT }))),
    ...titleLines.map((line) => ({ line, weight: whole })),
  ];
  return ({ title, blocks, bare }) => {
    const own = needles.map(({ line, weight }) => ({
      line,
      weight: title.includes(line) ? TITLE_DISCOUNT * weight : weight,
    }));
    return blocks.split('\n').map((block, place) => ({
      place,
      weight: own.reduce((sum, { line, weight }) => (findLine(block, line) >= 0 ? sum + weight : sum), 0),
      isBare: bare.includes(place),
    }));
  };
}
