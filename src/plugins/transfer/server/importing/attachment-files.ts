import { createReadStream } from 'node:fs';
import type { Actor } from '../../../../contracts/roles';
import { files, spool } from '../../../../platform/files';
import { inLanes } from '../../../../platform/lanes';
import type { AttachmentRow, PlacedItem } from '../../../content/server';
import type { ConvertedPage } from '../convert/conversion';

function attachmentsOf(pages: ConvertedPage[]): ConvertedPage['attachments'] {
  return pages.flatMap(({ attachments }) => attachments);
}

/** Stores the bytes of the pages' new attachments. Do it first, so that no row ever names a missing file. */
export async function storeFiles({ tenantId }: Actor, pages: ConvertedPage[]): Promise<void> {
  await inLanes(attachmentsOf(pages), async ({ id, file, checksum }) => {
    const spooled = await spool(createReadStream(file.location), Infinity);
    await files.put({ tenantId, id }, spooled);
    if (spooled.sha256 !== checksum) throw new Error(`${file.path} changed while it was read. Import again`);
  });
}

export async function removeFiles({ tenantId }: Actor, pages: ConvertedPage[]): Promise<void> {
  await inLanes(attachmentsOf(pages), ({ id }) => files.remove({ tenantId, id }));
}

/** They are as visible as the item's latest version, which brought them. */
export function attachmentRows(
  actor: Actor,
  item: PlacedItem,
  { attachments }: ConvertedPage,
): AttachmentRow[] {
  const now = new Date().toISOString();
  return attachments.map(({ file, ...attachment }) => ({
    ...attachment,
    tenantId: actor.tenantId,
    itemId: item.id,
    size: file.size,
    version: item.lastVersion,
    authorId: actor.memberId,
    sourcePath: file.path,
    publishedAt: item.publishedVersion === item.lastVersion ? now : null,
    deletedAt: null,
    createdAt: now,
  }));
}
