import type { Outcome, Progress } from '../../../../contracts/analyses';
import type { CitedAnswer } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import { sql, type Sql } from '../../../../platform/db';
import { answerHtml } from '../../../chat/server';
import { readable } from '../../../content/server';

export type StoredAnswer = Omit<CitedAnswer, 'html'>;

export interface TaskState {
  status: Outcome['status'];
  outcome: StoredAnswer | null;
}

export function withoutSources(answer: string): StoredAnswer {
  return { answer, found: false, citations: [], provider: 'builtin', degraded: null };
}

export function presentOutcome({ status, outcome }: TaskState): Outcome {
  const shown = outcome ?? withoutSources('');
  return { status, ...shown, html: answerHtml(shown.answer, shown.citations) };
}

/** Whether the actor can still read all that the task `t` drew on. Nobody can read a version in the trash. */
export function sourcesReadable(actor: Actor): Sql {
  return sql`NOT EXISTS (
    SELECT 1 FROM jsonb_to_recordset(t.drawn_from) AS drawn ("itemId" text, version integer)
    WHERE (
      SELECT true FROM items i JOIN item_versions v ON v.item_id = i.document_id
      WHERE i.document_id = drawn."itemId" AND v.number = drawn.version AND v.deleted_at IS NULL
        AND ${readable(actor)}
    ) IS NULL)`;
}

/** Counts the tasks `t` of the query that it stands in. */
export const PROGRESS = sql`jsonb_build_object(
  'done', count(*) FILTER (WHERE t.status <> 'pending'),
  'failed', count(*) FILTER (WHERE t.status = 'failed'),
  'total', count(*))`;

export function presentProgress(progress: Progress['progress']): Progress {
  return { status: progress.done < progress.total ? 'running' : 'done', progress };
}
