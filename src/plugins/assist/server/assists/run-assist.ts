import type { AssistKind, AssistRequest, AssistResult } from '../../../../contracts/assist';
import type { Actor } from '../../../../contracts/roles';
import { checkQuality } from './quality';
import { subjectOf, type Subject } from './subject';
import { suggestTags } from './tags';
import { suggestOutline, suggestSummary, suggestTitle } from './writing';

type Assist<Kind extends AssistKind> = (
  subject: Subject,
  signal?: AbortSignal,
) => Promise<AssistResult<Kind>>;

export const ASSISTS: { [Kind in AssistKind]: Assist<Kind> } = {
  tags: suggestTags,
  title: suggestTitle,
  summary: suggestSummary,
  outline: suggestOutline,
  quality: checkQuality,
};

/**
 * One assist, with the actor's rights and model. It stores nothing, checks no capability and counts
 * against no rate limit. Never call it inside a transaction.
 */
export async function runAssist<Kind extends AssistKind>(
  actor: Actor,
  kind: Kind,
  request: AssistRequest,
  signal?: AbortSignal,
): Promise<AssistResult<Kind>> {
  return ASSISTS[kind](await subjectOf(actor, request), signal);
}
