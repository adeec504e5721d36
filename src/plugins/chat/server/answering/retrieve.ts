import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { LanguageChoice, Scope } from '../../../../contracts/search';
import { keyWords } from '../../../assist/server';
import { retrievePassages, type Passage, type Retrieval } from '../../../search/server';
import { leansOnHistory, subjectOf } from './follow-up';

const CANDIDATES = 24;
const SUBJECT_PAGES = 3;
/** A question with this many words that the chat's pages know nothing of has left them, "it" or not. */
const OWN_SUBJECT_WORDS = 3;
/** The constant of reciprocal rank fusion. A small one lets the first few ranks decide. */
const RANK_DAMPING = 5;

function isSame(a: Passage, b: Passage): boolean {
  return a.itemId === b.itemId && a.text === b.text;
}

/** Moves up the passages that `other` found too. It adds none, so a new subject is never drowned. */
function favouring({ passages, ...causes }: Retrieval, other: Retrieval): Retrieval {
  const weigh = (rank: number): number => (rank < 0 ? 0 : 1 / (RANK_DAMPING + rank));
  const weighed = passages.map((passage, rank) => ({
    passage,
    weight: weigh(rank) + weigh(other.passages.findIndex((found) => isSame(found, passage))),
  }));
  return { passages: weighed.sort((a, b) => b.weight - a.weight).map(({ passage }) => passage), ...causes };
}

/** The passages that may answer a question, best first, given the questions that came before it. */
export async function retrieve(
  actor: Actor,
  question: string,
  earlier: string[],
  { scopes, ...choice }: LanguageChoice & { scopes: Scope[] },
): Promise<Retrieval> {
  const find = (query: string, within = scopes, rerank = false): Promise<Retrieval> =>
    retrievePassages(actor, {
      ...choice,
      query: query.slice(0, LIMITS.queryLength),
      scopes: within,
      limit: CANDIDATES,
      rerank,
    });
  // The cross-encoder can judge only a question that stands by itself.
  const findAlone = (): Promise<Retrieval> => find(question, scopes, true);
  if (earlier.length === 0) return findAlone();

  const subject = subjectOf(earlier);
  if (!leansOnHistory(question)) {
    const alone = await findAlone();
    return alone.passages.length < 2 ? alone : favouring(alone, await find(`${question} ${subject}`));
  }
  const together = await find(`${question} ${subject}`);
  // Words that no page uses, such as "tell me more", can sink a query that its subject alone would not.
  const onSubject = together.passages.length > 0 ? together : await find(subject);
  if (onSubject.passages.length === 0 || keyWords(question).size === 0) return onSubject;
  // The subject picks the pages, and the new question the passages in them; or the old answer would win again.
  const pages = spread(onSubject.passages, SUBJECT_PAGES, 0).map(({ itemId: id }) => ({
    kind: 'item' as const,
    id,
  }));
  const within = await find(question, pages);
  const isNewSubject = within.passages.length === 0 && keyWords(question).size >= OWN_SUBJECT_WORDS;
  return isNewSubject ? findAlone() : favouring(onSubject, within);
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
