import { ERASED } from '../../../../contracts/erasure';
import { parsePage, renderMarkdown } from '../../../../markdown';
import { db, json, sql } from '../../../../platform/db';
import type { VersionRef } from '../../../chat/server';
import type { ErasedText } from '../text/erased-text';
import { drawingOnItem, drewOn } from './answers';
import { isDrawnFrom, type Erasure } from './target';

interface Note {
  id: string;
  title: string;
  markdown: string;
  itemId: string | null;
  drawnFrom: VersionRef[];
}

function withoutQuotes(markdown: string, text: ErasedText): string {
  return markdown
    .split('\n')
    .map((line) => (text.isQuotedBy(line) ? ERASED : text.maskGone(line)))
    .join('\n');
}

/** A note that was saved from an answer on the page, or that became the page, loses those lines. The member's own stay. */
export async function eraseFromNotes(erasure: Erasure): Promise<void> {
  const { tenantId, item, version, text } = erasure;
  const notes = await db.rows<Note>(sql`
    SELECT id, title, markdown, item_id, drawn_from FROM notes WHERE ${drawingOnItem(erasure)}
      OR tenant_id = ${tenantId} AND (item_id = ${item.id} OR ${text.mayBeIn(sql`title || ' ' || markdown`)}) FOR UPDATE`);
  for (const note of notes) {
    const isTied = drewOn(erasure, note) || (note.itemId === item.id && (version ?? 1) === 1);
    const title = isTied ? text.maskGone(note.title) : text.maskTelltales(note.title);
    const markdown = isTied ? withoutQuotes(note.markdown, text) : text.maskTelltales(note.markdown);
    const html = markdown === note.markdown ? null : renderMarkdown(parsePage(markdown).body, undefined).html;
    await db.run(sql`
      UPDATE notes SET title = ${title}, markdown = ${markdown}, html = coalesce(${html}, html),
        drawn_from = ${json(note.drawnFrom.filter((ref) => !isDrawnFrom(erasure, ref)))}
      WHERE id = ${note.id}`);
  }
}
