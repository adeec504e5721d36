import { db, raw, sql } from '../../../../platform/db';
import { referencesTo, rowsNaming } from '../../../../platform/db/references';

/** What a member shared with others stays. */
const PRIVATE = ['shelves', 'tabular_reviews', 'workflows'];

/** Chats, notes, searches, keys, models, settings, and places in groups: every row that is a member's alone, in any tenant. */
export async function deletePersonalThings(memberId: string): Promise<void> {
  await db.run(sql`DELETE FROM workflow_runs WHERE owner_id = ${memberId}`);
  for (const table of PRIVATE)
    await db.run(sql`DELETE FROM ${raw(table)} WHERE owner_id = ${memberId} AND visibility = 'private'`);
  for (const reference of await referencesTo('members')) {
    // An import's report is the collection's.
    if (reference.column === 'member_id' && reference.table !== 'imports')
      await db.run(sql`DELETE ${rowsNaming(reference, sql`${memberId}`)}`);
  }
}
