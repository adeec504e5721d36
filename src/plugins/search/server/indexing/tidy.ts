import { db, sql } from '../../../../platform/db';
import { repeat } from '../../../../platform/repeat';

const EVERY_MS = 2_000;

/**
 * GIN keeps new entries in a list, which makes writes quick but which every look for a typo reads from end to
 * end. This files them in the index soon after. It gives a function that stops it.
 */
export function startTidying(): () => void {
  return repeat({ everyMs: EVERY_MS, failure: 'The list of words could not be tidied' }, () =>
    db.run(sql`SELECT gin_clean_pending_list('search_words_trigrams')`),
  );
}
