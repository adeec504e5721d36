import type { RevertOptions } from '../../../contracts/audit';
import type { Actor } from '../../../contracts/roles';
import { db } from '../../../platform/db';
import { conflict } from '../../../platform/problem';
import {
  commitChange,
  copyOfVersion,
  findVersion,
  lockItem,
  withNewDraft,
  withNewPublished,
  type PlacedItem,
} from '../../content/server';
import { findEntry, subjectOf } from './entries';

function withRevert(actor: Actor, item: PlacedItem, targetSet: RevertOptions['targetSet']): PlacedItem {
  if (targetSet === 'root') return { ...withNewPublished(item), archived: false };
  return { ...withNewDraft(item, actor.memberId), draftState: 'draft', publishAt: null };
}

/** Appends the entry's version again. What it replaces, an open draft's text too, stays in the history. */
export function revert(actor: Actor, id: string, { version, note, targetSet }: RevertOptions): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, id, 'with');
    const source = subjectOf(await findEntry(actor, id, version));
    if (item.deletedAt !== null) throw conflict('wrong_state', 'The item is in the trash. Restore it first.');
    if ((await findVersion(actor, item, source.number)).deletedAt !== null) {
      throw conflict('wrong_state', `Version ${source.number} is in the trash. Restore it first.`);
    }
    await commitChange(actor, {
      before: item,
      after: withRevert(actor, item, targetSet),
      added: await copyOfVersion(item, source.number),
      operation: 'revert',
      note,
      details: { revertedTo: { entry: version, version: source.number } },
    });
  });
}
