import type { DocumentTerms } from '../keyword/document-terms';
import { ownWeight, type Plan } from '../keyword/plan';
import { LineFinder } from '../text/term-line';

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
  const finder = new LineFinder(needles);
  return ({ title, hashes, ends, bare }) => {
    const inTitle = new Set(needles.filter(({ line }) => title.includes(line)));
    return ends.map((end, place) => ({
      place,
      weight: finder
        .find(hashes, ends[place - 1], end)
        .reduce((sum, needle) => sum + (inTitle.has(needle) ? TITLE_DISCOUNT : 1) * needle.weight, 0),
      isBare: bare.includes(place),
    }));
  };
}
