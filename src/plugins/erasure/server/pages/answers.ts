import type { Citation } from '../../../../contracts/chat';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { withoutErased, type VersionRef } from '../../../chat/server';
import { isDrawnFrom, type Erasure } from './target';

interface Drawn {
  id: string;
  citations: Citation[];
  drawnFrom: VersionRef[];
}

/** The rows whose `drawn_from` names any version of the item. */
export function drawingOnItem({ tenantId, item }: Erasure): Sql {
  return sql`(tenant_id = ${tenantId} AND drawn_from @> ${json([{ itemId: item.id }])})`;
}

export function drewOn(erasure: Erasure, { drawnFrom }: Pick<Drawn, 'drawnFrom'>): boolean {
  return drawnFrom.some((ref) => isDrawnFrom(erasure, ref));
}

/** The question stays, but for the words that only the erased text had. So does the title that was made of it. */
export async function eraseFromChats(erasure: Erasure): Promise<void> {
  const { maskGone } = erasure.text;
  const turns = await db.rows<Drawn & { chatId: string; message: string; title: string }>(sql`
    SELECT id, chat_id, message, citations, drawn_from, (SELECT title FROM chats WHERE id = chat_id)
    FROM chat_turns WHERE ${drawingOnItem(erasure)} FOR UPDATE`);
  for (const turn of turns.filter((one) => drewOn(erasure, one))) {
    const { answer, citations, drawnFrom } = withoutErased(turn, (ref) => isDrawnFrom(erasure, ref));
    await db.run(sql`
      UPDATE chat_turns SET message = ${maskGone(turn.message)}, answer = ${answer}, citations = ${json(citations)},
        drawn_from = ${json(drawnFrom)}, found = ${citations.length > 0}
      WHERE id = ${turn.id}`);
    await db.run(sql`UPDATE chats SET title = ${maskGone(turn.title)} WHERE id = ${turn.chatId}`);
  }
}

export async function eraseFromAnalyses(erasure: Erasure): Promise<void> {
  const tasks = await db.rows<Drawn>(sql`
    SELECT id, coalesce(outcome -> 'citations', '[]') AS citations, drawn_from FROM analysis_tasks
    WHERE ${drawingOnItem(erasure)} FOR UPDATE`);
  for (const task of tasks.filter((one) => drewOn(erasure, one))) {
    const { drawnFrom, ...outcome } = withoutErased(task, (ref) => isDrawnFrom(erasure, ref));
    await db.run(sql`
      UPDATE analysis_tasks SET drawn_from = ${json(drawnFrom)},
        outcome = outcome || ${json({ ...outcome, found: outcome.citations.length > 0 })}
      WHERE id = ${task.id}`);
  }
}
