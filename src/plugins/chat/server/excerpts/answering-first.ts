import { scoreTexts } from '../../../models/server';
import { excerptAround } from './excerpt';
import { isHeader, wordingOf, type Statement } from './statements';
import { termsOf, termsWithin } from './terms';

/** Every statement of a section is about the words of its headings, so those tell little. */
const HEADING_DISCOUNT = 0.3;
const ASKS_HOW =
  /\bhow (?:do|does|to|can|should|would)\b|\b(?:steps|command|example)\b|^wie |^comment |^¿?cómo |^как |如何|怎么|怎样/i;
/**
 * What adds to a statement's share of the question: being steps or code when asked how, saying little
 * else, standing in the passage that was found, and opening a section whose heading is the question.
 */
const BONUS = { procedure: 0.25, brevity: 0.25, found: 0.1, opening: 0.4 };
/** So many statements are read by the cross-encoder, and so much of each. */
const READ = { statements: 6, characters: 400 };
/** A lead of this many logits counts as much as holding all of the question's words. */
const LOGITS_PER_SHARE = 15;

export interface Weighed {
  statement: Statement;
  weight: number;
}

const heaviestFirst = (a: Weighed, b: Weighed): number => b.weight - a.weight;

/** The statements, by how much of the question each holds. */
export function byWords(all: Statement[], question: string, headings: string): Weighed[] {
  const found = all.filter((statement) => !isHeader(statement));
  const held = found.map((statement) => termsWithin(wordingOf(statement)));
  const above = termsOf(headings);
  // A word that stands in every statement tells none of them apart.
  const wanted = [...termsOf(question)].map((term) => ({
    term,
    weight:
      (above.has(term) ? HEADING_DISCOUNT : 1) /
      Math.sqrt(held.filter((terms) => terms.has(term)).length || 1),
  }));
  const whole = wanted.reduce((sum, { weight }) => sum + weight, 0) || 1;
  const isProcedure = (statement: Statement): boolean =>
    excerptAround(all, statement).some(({ block }) => block.kind === 'code' || block.group?.kind === 'steps');
  const asksHow = ASKS_HOW.test(question);
  const headed = wanted.filter(({ term }) => above.has(term)).length / (wanted.length || 1);

  const weighed = found.map((statement, at) => {
    const matched = wanted.filter(({ term }) => held[at]?.has(term));
    const weight =
      matched.reduce((sum, one) => sum + one.weight, 0) / whole +
      BONUS.procedure * Number(asksHow && isProcedure(statement)) +
      BONUS.brevity * (matched.length / Math.max(wanted.length, held[at]?.size ?? 0, 1)) +
      BONUS.found * Number(statement.isFound) +
      BONUS.opening * (at === 0 ? headed ** 2 : 0);
    return { statement, weight };
  });
  return weighed.sort(heaviestFirst);
}

/** The first few in a better order, once the cross-encoder has read them. */
export async function byReading(
  all: Statement[],
  weighed: Weighed[],
  question: string,
  heading: string,
): Promise<Weighed[]> {
  const first = weighed.slice(0, READ.statements);
  // It was trained on prose, and reads a table worse than counting words does.
  if (first.length < 2 || first[0]?.statement.block.kind === 'row') return weighed;
  const texts = first.map(({ statement }) => {
    const excerpt = excerptAround(all, statement);
    const onward = statement.block.group ? [statement] : excerpt;
    return `${heading}: ${onward.map(wordingOf).join(' ')}`.slice(0, READ.characters);
  });
  const { scores } = await scoreTexts(question, texts);
  const read = first.map((one, at) => ({
    ...one,
    weight: one.weight + (scores?.[at] ?? 0) / LOGITS_PER_SHARE,
  }));
  return [...read.sort(heaviestFirst), ...weighed.slice(READ.statements)];
}
