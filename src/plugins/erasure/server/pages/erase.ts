import type { BulkResults } from '../../../../contracts/common';
import type { EraseOptions } from '../../../../contracts/erasure';
import type { Actor } from '../../../../contracts/roles';
import { rewriting } from '../../../../platform/db/rewriting';
import { conflict } from '../../../../platform/problem';
import { signal } from '../../../../platform/signal';
import { recordChange } from '../../../access/server';
import { ITEM } from '../../../audit/server';
import {
  commitChange,
  findItem,
  findVersion,
  lockItem,
  runBulk,
  type PlacedItem,
} from '../../../content/server';
import { saveCounts } from '../../../feedback/server';
import { eraseFromSearch, wordsInUse } from '../../../search/server';
import { finishErasure, removeFiles } from '../finish';
import { ErasedText } from '../text/erased-text';
import { eraseFromAnalyses, eraseFromChats } from './answers';
import { dropMentions, eraseFromReports, maskMentions } from './mentions';
import { eraseFromNotes } from './notes';
import { eraseItemRow, eraseVersions } from './rows';
import { targetOf, writingOf, type Erasure, type Target } from './target';
import { ERASE_VERSION, eraseFromTrail } from './trail';

const erased = signal<[actor: Actor, item: PlacedItem]>();

/** Listeners run inside the transaction, once a whole item has been erased. */
export const onItemErased = erased.listen;

/** Every place where the text can sit, beside its own rows and the index. */
const PLACES = [
  eraseFromChats,
  eraseFromAnalyses,
  eraseFromNotes,
  eraseFromReports,
  eraseFromTrail,
  maskMentions,
  dropMentions,
];

async function inTrash(actor: Actor, item: PlacedItem, version: number | null): Promise<Target> {
  const { deletedAt } = version === null ? item : await findVersion(actor, item, version);
  if (deletedAt === null) {
    const what = version === null ? 'The item' : `Version ${version}`;
    throw conflict('not_in_trash', `${what} is not in the trash. Only what is there can be erased.`);
  }
  return targetOf(item, version);
}

async function record(
  actor: Actor,
  { item, version, attachments, text }: Erasure,
  reason: string,
): Promise<void> {
  const note = text.maskTelltales(reason);
  if (version !== null) {
    // Read again, since words may have been taken out of its row.
    const now = await lockItem(actor, item.id, 'with');
    const details = { affectedVersion: version, attachments: attachments.length };
    await commitChange(actor, { before: now, after: now, operation: ERASE_VERSION, note, details });
    return;
  }
  const { collectionId, ownerId, lastVersion } = item;
  const snapshot = { collectionId, ownerId, lastVersion, attachments: attachments.length };
  await recordChange(actor, { kind: ITEM, refId: item.id, operation: 'erase', note, snapshot });
  await erased.send(actor, item);
}

type WordsInUse = (target: Target) => Promise<ReadonlySet<string>>;

/** Checked twice: before the slow reading of every other page, and again under the lock. */
async function erase(
  actor: Actor,
  id: string,
  version: number | null,
  options: EraseOptions,
  inUse: WordsInUse,
): Promise<void> {
  const { tenantId } = actor;
  const seen = await inTrash(actor, await findItem(actor, id, 'any', 'with'), version);
  const text = new ErasedText(await writingOf(seen), await inUse(seen), options.phrases);
  await saveCounts();
  const fileIds = await rewriting(async () => {
    const target = await inTrash(actor, await lockItem(actor, id, 'with'), version);
    if (target.item.lastVersion !== seen.item.lastVersion)
      throw conflict('concurrent_change', 'The item has just been changed. Look at it again.');
    const erasure = { ...target, tenantId, text };
    const ids = target.attachments.map((attachment) => attachment.id);
    await eraseVersions(erasure);
    await eraseFromSearch({ tenantId, itemId: id, attachments: target.attachments, words: [...text.gone] });
    for (const eraseFrom of PLACES) await eraseFrom(erasure);
    if (version === null) await eraseItemRow(id);
    await record(actor, erasure, options.reason);
    await finishErasure(tenantId, ids);
    return ids;
  });
  await removeFiles(tenantId, fileIds);
}

export function eraseItem(actor: Actor, id: string, options: EraseOptions): Promise<void> {
  return erase(actor, id, null, options, () => wordsInUse(actor.tenantId, []));
}

export function eraseItems(
  actor: Actor,
  ids: string[],
  options: EraseOptions,
): Promise<BulkResults | undefined> {
  let words: ReturnType<WordsInUse> | undefined;
  const inUse: WordsInUse = () => (words ??= wordsInUse(actor.tenantId, []));
  return runBulk(actor, { ids }, 'deleted', (id) => erase(actor, id, null, options, inUse));
}

export function eraseVersion(
  actor: Actor,
  id: string,
  version: number,
  options: EraseOptions,
): Promise<void> {
  return erase(actor, id, version, options, ({ attachments }) =>
    wordsInUse(
      actor.tenantId,
      attachments.map((attachment) => attachment.id),
    ),
  );
}
