import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { SearchRequest } from '../../../../contracts/search';
import { db, isEmbedded } from '../../../../platform/db';
import { log } from '../../../../platform/log';
import { shared } from '../../../../platform/turns';
import { keep, keepsHistory } from './past-searches';

const MOST_UNSAVED = 1000;

const unsaved: [actor: Actor, q: string][] = [];

function warn(err: unknown): void {
  log.warn({ err }, 'A search could not be kept in the history');
}

/** Settles once every search that this process has answered is in its member's history. Never rejects. */
export const saveSearches = shared(async () => {
  if (unsaved.length === 0) return;
  await db
    .transaction(async () => {
      for (const search of unsaved.splice(0)) await keep(...search);
    })
    .catch(warn);
});

/** A history that cannot be written never costs the member their results. */
export async function rememberSearch(actor: Actor, { q, page }: SearchRequest): Promise<void> {
  const isWorthKeeping = page === 1 && q.trim() !== '' && q.length <= LIMITS.titleLength;
  if (actor.memberId === null || actor.readOnly || !isWorthKeeping) return;
  try {
    // With a server, another process may be the one asked for the history.
    if (!isEmbedded()) return void (await keep(actor, q));
    if (!(await keepsHistory(actor))) return;
    // On the one session, the search would wait for whoever is writing.
    if (unsaved.length < MOST_UNSAVED) unsaved.push([actor, q]);
    void saveSearches();
  } catch (error) {
    warn(error);
  }
}
