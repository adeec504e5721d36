import { rm } from 'node:fs/promises';
import type { Attachment } from '../../../../contracts/attachments';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { files } from '../../../../platform/files';
import type { Upload } from '../../../../platform/http/upload';
import { newId } from '../../../../platform/ids';
import { invalid, Problem } from '../../../../platform/problem';
import {
  addAttachments,
  commitChange,
  copyOfVersion,
  faceVersion,
  findItem,
  lockItem,
  mediaTypeOf,
  presentAttachment,
  seesDraft,
  type AttachmentRow,
  type PlacedItem,
} from '../../../content/server';
import { withDraftOpened } from '../drafts/open';
import { checkDraftEditable, checkDraftOpenable } from '../policy';

type StoredFile = Pick<AttachmentRow, 'id' | 'tenantId' | 'name' | 'mediaType' | 'size' | 'checksum'>;

function checkAttachable(actor: Actor, item: PlacedItem): void {
  if (seesDraft(actor, item)) checkDraftEditable(actor, item);
  else checkDraftOpenable(actor, item);
}

function fileName(given: string): string {
  const name = given.replace(/\p{Cc}/gu, '').trim();
  if (name.length > LIMITS.fileNameLength)
    throw invalid('file', `Its name is longer than ${LIMITS.fileNameLength} characters`);
  return name || 'file';
}

async function addToDraft(actor: Actor, itemId: string, file: StoredFile): Promise<AttachmentRow> {
  const item = await lockItem(actor, itemId);
  checkAttachable(actor, item);
  const added = item.draftState === null ? await copyOfVersion(item, faceVersion(item)) : undefined;
  const after = added ? withDraftOpened(actor, item) : item;
  const version = after.draftVersion ?? after.lastVersion;
  const { updatedAt } = await commitChange(actor, {
    before: item,
    after,
    added,
    subject: version,
    operation: 'attach',
    details: { attachment: { id: file.id, name: file.name, checksum: file.checksum } },
  });
  const row = {
    ...file,
    itemId,
    version,
    authorId: actor.memberId,
    sourcePath: null,
    publishedAt: null,
    deletedAt: null,
    createdAt: updatedAt,
  };
  await addAttachments([row]);
  return row;
}

/** `receive` is called only once the actor is known to have the right, so a refusal reads no bytes. */
export async function attach(
  actor: Actor,
  itemId: string,
  receive: () => Promise<Upload>,
): Promise<Attachment> {
  checkAttachable(actor, await findItem(actor, itemId, 'any'));
  const upload = await receive();
  const key = { id: newId(), tenantId: actor.tenantId };
  try {
    const name = fileName(upload.name);
    const file = {
      ...key,
      name,
      mediaType: await mediaTypeOf(upload.path, name),
      size: upload.size,
      checksum: upload.sha256,
    };
    await files.put(key, upload);
    return presentAttachment(await db.transaction(() => addToDraft(actor, itemId, file)));
  } catch (error) {
    await rm(upload.path, { force: true });
    // After a lost connection the row may have been committed all the same, and needs its bytes.
    if (error instanceof Problem) await files.remove(key);
    throw error;
  }
}
