import { parseAttachmentUrl } from '../../../../contracts/addresses';
import { db, sql, type Sql } from '../../../../platform/db';
import type { VersionRef } from '../../../chat/server';
import type { PlacedItem } from '../../../content/server';
import { attachmentTexts } from '../../../search/server';
import type { ErasedText, Writing } from '../text/erased-text';

interface Attachment {
  id: string;
  name: string;
  checksum: string;
  sourcePath: string | null;
}

/** What one erasure takes: a whole item, or one version of it. */
export interface Target {
  item: PlacedItem;
  /** Null for the whole item. */
  version: number | null;
  attachments: Attachment[];
}

export interface Erasure extends Target {
  tenantId: string;
  text: ErasedText;
}

/** The target's rows of `item_versions`, as `v`. */
export function versionsOf({ item, version }: Pick<Target, 'item' | 'version'>): Sql {
  return sql`v.item_id = ${item.id} AND (${version}::int IS NULL OR v.number = ${version})`;
}

/** Of one version, they are those that it brought, or was the last to keep, and that no other version shows. */
export async function targetOf(item: PlacedItem, version: number | null): Promise<Target> {
  const all = await db.rows<Attachment & { version: number; isRemoved: boolean }>(sql`
    SELECT document_id AS id, name, checksum, source_path, version, deleted_at IS NOT NULL AS is_removed
    FROM attachments WHERE item_id = ${item.id} ORDER BY attachments.id`);
  if (version === null || all.length === 0) return { item, version, attachments: all };
  const others = await db.rows<{ number: number; links: string[] | null }>(
    sql`SELECT number, links FROM item_versions WHERE item_id = ${item.id} AND number <> ${version}`,
  );
  const shown = new Set(others.flatMap(({ links }) => links?.map(parseAttachmentUrl) ?? []));
  const attachments = all.filter(
    (one) => !others.some(({ number }) => number === one.version) && (one.isRemoved || !shown.has(one.id)),
  );
  return { item, version, attachments };
}

export function isDrawnFrom({ item, version, attachments }: Target, ref: VersionRef): boolean {
  if (ref.itemId !== item.id) return false;
  return version === null || ref.version === version || attachments.some(({ id }) => id === ref.attachmentId);
}

/** Both as it was written and as it was shown, since markup can stand inside a word. */
export async function writingOf(target: Target): Promise<Writing> {
  const { item, version, attachments } = target;
  const lines = await db.column<string>(sql`
    SELECT DISTINCT line FROM item_versions v, string_to_table(concat_ws(E'\\n', v.description, v.front_matter, v.note, v.markdown,
      (SELECT string_agg(concat_ws(E'\\n', s -> 'headings' ->> -1, s ->> 'text'), E'\\n') FROM jsonb_array_elements(v.sections) s)), E'\\n') line
    WHERE ${versionsOf(target)}`);
  const labels = await db.column<string>(sql`
    SELECT DISTINCT label FROM item_versions v,
      unnest(ARRAY[v.title, v.slug] || ARRAY(SELECT jsonb_array_elements_text(v.tags))) label
    WHERE ${versionsOf(target)}`);
  const checksums = attachments.map(({ checksum }) => checksum);
  return {
    lines: [...lines, ...(await attachmentTexts(item.tenantId, checksums))],
    labels: [
      ...labels,
      ...attachments.map(({ name }) => name),
      ...(version === null ? [item.slug, item.sourcePath ?? item.slug] : []),
    ],
  };
}
