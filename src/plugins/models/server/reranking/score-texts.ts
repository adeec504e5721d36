import { setTimeout as sleep } from 'node:timers/promises';
import { settings } from '../../../../settings';
import { modelsRoot } from '../conversion/models-root';
import { causeOf } from '../providers/provider-error';
import { openCrossEncoder, type CrossEncoder } from './cross-encoder';

/** `degraded` says why there are no scores. */
export type Scoring = { scores: number[]; degraded: null } | { scores: null; degraded: string };

/** Questions wait for the first download until this long after it began. */
const FIRST_WAIT_MS = 15_000;
const FIRST_RETRY_MS = 5_000;
const LONGEST_RETRY_MS = 300_000;

let model: CrossEncoder | undefined;
let absence = 'is still being fetched';
let firstTry: Promise<unknown> | undefined;

async function load(retryMs: number): Promise<void> {
  try {
    model = await openCrossEncoder(modelsRoot());
  } catch (error) {
    absence = `is not available: ${causeOf(error)}`;
    setTimeout(() => void load(Math.min(retryMs * 2, LONGEST_RETRY_MS)), retryMs).unref();
  }
}

/** Whoever has turned embedding off wants no model on this machine, unless they say otherwise. */
export function isRerankingOn(): boolean {
  return (settings.TECHDOCS_RERANK_MODEL ?? settings.TECHDOCS_EMBEDDING_MODEL) !== 'off';
}

function without(cause: string): Scoring {
  return { scores: null, degraded: `The reranking model ${cause}.` };
}

/** The cross-encoder's score of each English text. It never throws. Never call it inside a transaction. */
export async function scoreTexts(question: string, texts: string[]): Promise<Scoring> {
  if (!isRerankingOn()) return without('is turned off on this hub');
  await (firstTry ??= Promise.race([load(FIRST_RETRY_MS), sleep(FIRST_WAIT_MS, undefined, { ref: false })]));
  if (!model) return without(absence);
  if (model.isBusy()) return without('is busy');
  return model.score(question, texts).then(
    (scores) => ({ scores, degraded: null }),
    (error: unknown) => without(`failed: ${causeOf(error)}`),
  );
}
