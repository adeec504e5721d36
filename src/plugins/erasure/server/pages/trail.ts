import { sql } from '../../../../platform/db';
import { ITEM, redactEntries, type Redaction } from '../../../audit/server';
import { maskValue } from '../text/mask';
import type { Erasure } from './target';

export const ERASE_VERSION = 'erase-version';

/** What an entry still says of an erased version: numbers, states and ids. */
const KEPT = new Set(
  'version status collectionId ownerId lastVersion publishedVersion draftVersion publishAt deletedAt affectedVersion attachments'.split(
    ' ',
  ),
);

function ownRedaction({ version, attachments, text }: Erasure): Redaction {
  return ({ operation, note, snapshot }) => {
    const isOfIt = version === null || snapshot.version === version;
    // The reason for an earlier erasure stays.
    const losesNote = (isOfIt || snapshot.affectedVersion === version) && operation !== ERASE_VERSION;
    const namesFile = attachments.some(
      ({ id }) => id === (snapshot.attachment as { id?: string } | undefined)?.id,
    );
    const kept = Object.entries(snapshot).filter(([key]) =>
      isOfIt ? KEPT.has(key) : key !== 'attachment' || !namesFile,
    );
    return {
      note: losesNote ? null : maskValue(note, text.maskTelltales),
      snapshot: maskValue(Object.fromEntries(kept), text.maskTelltales),
    };
  };
}

export async function eraseFromTrail(erasure: Erasure): Promise<void> {
  const { tenantId, item, text } = erasure;
  await redactEntries(
    sql`e.tenant_id = ${tenantId} AND e.kind = ${ITEM} AND e.ref_id = ${item.id}`,
    ownRedaction(erasure),
  );
  // Another page's title is that page's own text, but its notes and the parents that a move names are not.
  await redactEntries(
    sql`e.tenant_id = ${tenantId}
      AND ${text.mayBeIn(sql`concat(e.note, CASE WHEN e.operation = 'move' OR e.kind = 'section' THEN e.snapshot END)`)}`,
    ({ note, snapshot }) => ({
      note: maskValue(note, text.maskTelltales),
      snapshot: maskValue(snapshot, text.maskLabel),
    }),
  );
}
