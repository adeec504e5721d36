import { settings } from '../../../../settings';
import type { Actor } from '../../../../contracts/roles';
import { rateLimit } from '../../../../platform/rate-limit';
import { catalogueOf } from '../registry/catalogue';
import { nearestOwner } from '../registry/owner';

const MINUTE = 60;
const modelCalls = rateLimit('calls to a language model', settings.TECHDOCS_MODEL_CALLS_PER_MINUTE, MINUTE);
const builtinCalls = rateLimit('questions and assists', settings.TECHDOCS_BUILTIN_CALLS_PER_MINUTE, MINUTE);

export function countModelCall(actor: Actor): Promise<void> {
  return modelCalls.take(actor.memberId ?? actor.tenantId);
}

/** Counts a question or an assist against the member's allowance, or throws a 429. */
export async function countCall(actor: Actor): Promise<void> {
  const { inUse } = await catalogueOf(nearestOwner(actor));
  await (inUse ? countModelCall(actor) : builtinCalls.take(actor.memberId ?? actor.tenantId));
}
