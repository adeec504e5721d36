import type { Actor } from '../../../../contracts/roles';
import { effectiveSettings } from '../../../access/server';
import type { Query } from '../keyword/parse-query';
import type { Plan } from '../keyword/plan';

export async function thresholdFor(actor: Actor, query: Query, plan: Plan): Promise<number> {
  return (await effectiveSettings(actor)).minSimilarity;
}
