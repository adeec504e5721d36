import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { retrievePassages, type Passage, type Retrieval } from '../../../search/server';
import { leansOnHistory, subjectOf } from './follow-up';

const CANDIDATES = 24;
/** The constant of reciprocal rank fusion. A small one lets the first few ranks decide. */
const RANK_DAMPING = 5;

function isSame(a: Passage, b: Passage): boolean {
  return a.itemId === b.itemId && a.text === b.text;
}

/** Moves up the passages that also fit the chat's subject. It adds none, so a new subject is never drowned. */
function favouring(passages: Passage[], onSubject: Passage[]): Passage[] {
  const weigh = (rank: number): number => (rank < 0 ? 0 : 1 / (RANK_DAMPING + rank));
  return passages
    .map((passage, rank) => ({
      passage,
      weight: weigh(rank) + weigh(onSubject.findIndex((other) => isSame(other, passage))),
    }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ passage }) => passage);
}

/** The passages that may answer a question, best first, given the questions that came before it. */
export async function retrieve(
  actor: Actor,
  question: string,
  earlier: string[],
  scopes: Scope[],
): Promise<Retrieval> {
  const find = (query: string): Promise<Retrieval> =>
    retrievePassages(actor, { query: query.slice(0, LIMITS.queryLength), scopes, limit: CANDIDATES });
  if (earlier.length === 0) return find(question);

  const subject = subjectOf(earlier);
  if (leansOnHistory(question)) {
    const together = await find(`${question} ${subject}`);
    // Words that no page uses, such as "tell me more", can sink a query that its subject alone would not.
    return together.passages.length > 0 ? together : find(subject);
  }
  const alone = await find(question);
  if (alone.passages.length < 2) return alone;
  return { ...alone, passages: favouring(alone.passages, (await find(`${question} ${subject}`)).passages) };
}

/** The best passage of each of the first `pages` pages, and further ones until there are `atLeast`. */
export function spread(passages: Passage[], pages: number, atLeast: number): Passage[] {
  const leading = passages.filter(
    (passage, rank) => passages.findIndex(({ itemId }) => itemId === passage.itemId) === rank,
  );
  const chosen = leading.slice(0, pages);
  const further = passages.filter((passage) => !chosen.includes(passage));
  return [...chosen, ...further.slice(0, Math.max(0, atLeast - chosen.length))];
}
