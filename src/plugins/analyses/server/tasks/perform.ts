import type { WorkflowStep } from '../../../../contracts/analyses';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { demand } from '../../../access/server';
import { runAssist } from '../../../assist/server';
import { answerQuestion, type VersionRef } from '../../../chat/server';
import { getPublished } from '../../../content/server';
import { assistText } from './assist-text';
import { withoutSources, type StoredAnswer } from './outcome';

/** A review's cell is a prompt put to one item. */
export interface Assignment {
  step: WorkflowStep;
  itemId: string | null;
  /** What a prompt with no item is put to. */
  scopes: Scope[];
}

export interface Performed {
  outcome: StoredAnswer;
  itemVersion: number | null;
  drawnFrom: VersionRef[];
}

async function ask(actor: Actor, question: string, scopes: Scope[], signal: AbortSignal): Promise<Performed> {
  const { answer, found, citations, provider, degraded, drawnFrom } = await answerQuestion(actor, {
    question,
    scopes,
    signal,
  });
  return { outcome: { answer, found, citations, provider, degraded }, itemVersion: null, drawnFrom };
}

export async function perform(
  actor: Actor,
  { step, itemId, scopes }: Assignment,
  signal: AbortSignal,
): Promise<Performed> {
  if (step.kind === 'prompt' && itemId === null) return ask(actor, step.prompt, scopes, signal);
  const item = await getPublished(actor, itemId ?? '');
  if (step.kind === 'prompt') {
    const { outcome, drawnFrom } = await ask(actor, step.prompt, [{ kind: 'item', id: item.id }], signal);
    const answer = outcome.found ? outcome.answer : 'Not found on this page.';
    return { outcome: { ...outcome, answer }, itemVersion: item.version, drawnFrom };
  }
  demand(actor, 'AI.Assist');
  // Given only the id, an assist would read the open draft.
  const result = await runAssist(
    actor,
    step.assist,
    { itemId: item.id, markdown: item.markdown, title: item.title },
    signal,
  );
  const text = assistText(result);
  const { provider, degraded } = result;
  return {
    outcome: { ...withoutSources(text || 'Nothing to report.'), found: text !== '', provider, degraded },
    itemVersion: item.version,
    drawnFrom: [{ itemId: item.id, version: item.version }],
  };
}
