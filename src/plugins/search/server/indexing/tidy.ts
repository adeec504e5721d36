import { db, sql } from '../../../../platform/db';
import { log } from '../../../../platform/log';

const EVERY_MS = 2_000;

/**
 * GIN keeps new entries in a list, which makes writes quick but which every look for a typo reads from end to
 * end. This files them in the index soon after. It gives a function that stops it.
 */
export function startTidying(): () => void {
  let isStopped = false;
  const timer = setTimeout(() => {
    db.run(sql`SELECT gin_clean_pending_list('search_words_trigrams')`)
      .catch((error: unknown) => log.debug({ err: error }, 'The list of words could not be tidied'))
      .finally(() => isStopped || timer.refresh());
  }, EVERY_MS).unref();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
