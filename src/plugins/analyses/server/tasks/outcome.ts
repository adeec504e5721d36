import type { Outcome, Progress } from '../../../../contracts/analyses';
import type { CitedAnswer } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import { sql, type Sql } from '../../../../platform/db';
import { answerHtml, unreadableRefs } from '../../../chat/server';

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

/** Whether the actor can still read all that the task `t` drew on. */
export function sourcesReadable(actor: Actor): Sql {
  return sql`NOT EXISTS (${unreadableRefs(actor, sql`t.drawn_from`)})`;
}

/** Counts the tasks `t` of the query that it stands in. */
export const PROGRESS = sql`jsonb_build_object(
  'done', count(*) FILTER (WHERE t.status <> 'pending'),
  'failed', count(*) FILTER (WHERE t.status = 'failed'),
  'total', count(*))`;

export function presentProgress(progress: Progress['progress']): Progress {
  return { status: progress.done < progress.total ? 'running' : 'done', progress };
}
