import type { Citation } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { readable } from '../../../content/server';
import type { Passage } from '../../../search/server';
import { bestQuote } from './quote';

export type Source = Passage & { sourcePath: string | null };

/** One version of one item, or an attachment that went with it. */
export interface VersionRef {
  itemId: string;
  version: number;
  attachmentId?: string;
}

export async function asSources(passages: Passage[]): Promise<Source[]> {
  const worded = passages.filter(({ text }) => text.trim() !== '');
  if (worded.length === 0) return [];
  const rows = await db.rows<{ id: string; sourcePath: string | null }>(sql`
    SELECT document_id AS id, source_path FROM items WHERE document_id = ANY(${worded.map(({ itemId }) => itemId)})`);
  const paths = new Map(rows.map(({ id, sourcePath }) => [id, sourcePath]));
  return worded.map((passage) => ({ ...passage, sourcePath: paths.get(passage.itemId) ?? null }));
}

/** Numbers the sources from 1, and quotes from each what says most about `wanted`. */
export function cite(sources: Source[], wanted: (n: number) => string): Citation[] {
  return sources.map(({ itemId, version, title, headings, url, sourcePath, text, attachment }, index) => ({
    n: index + 1,
    itemId,
    version,
    title,
    heading: headings.at(-1) ?? null,
    url,
    sourcePath,
    quote: bestQuote(text, wanted(index + 1)),
    ...(attachment && { attachment }),
  }));
}

export function refOf({ itemId, version, attachment }: Passage | Citation): VersionRef {
  return { itemId, version, ...(attachment && { attachmentId: attachment.id }) };
}

export function refKey({ itemId, version, attachmentId }: VersionRef): string {
  return `${itemId}@${version}/${attachmentId ?? ''}`;
}

export function distinctVersions(refs: VersionRef[]): VersionRef[] {
  return [...new Map(refs.map((ref) => [refKey(ref), ref])).values()];
}

/**
 * Those of a JSON array of refs that the actor can no longer read. A version or an attachment in the
 * trash is among them: that is how a leaked secret is taken back.
 */
export function unreadableRefs(actor: Actor, refs: Sql): Sql {
  return sql`
    SELECT * FROM jsonb_to_recordset(${refs}) AS drawn ("itemId" text, version integer, "attachmentId" text)
    WHERE (
      SELECT true FROM items i JOIN item_versions v ON v.item_id = i.document_id
      WHERE i.document_id = drawn."itemId" AND v.number = drawn.version AND v.deleted_at IS NULL
        AND ${readable(actor)} AND (drawn."attachmentId" IS NULL OR EXISTS (
          SELECT FROM attachments a WHERE a.document_id = drawn."attachmentId" AND a.deleted_at IS NULL))
    ) IS NULL`;
}
