import type { ModelLevel } from '../../../../contracts/models';
import type { Actor } from '../../../../contracts/roles';
import { sql, type Sql } from '../../../../platform/db';

/** The installation, a tenant or a member: whoever has models of their own. */
export interface Owner {
  level: Exclude<ModelLevel, 'environment'>;
  tenantId: string | null;
  memberId: string | null;
}

export const SYSTEM: Owner = { level: 'system', tenantId: null, memberId: null };

export function tenantOf({ tenantId }: Actor): Owner {
  return { level: 'tenant', tenantId, memberId: null };
}

/** When the hub itself acts, that is the tenant. */
export function nearestOwner(actor: Actor): Owner {
  const { tenantId, memberId } = actor;
  return memberId === null ? tenantOf(actor) : { level: 'member', tenantId, memberId };
}

export const LEVEL = sql`
  CASE WHEN member_id IS NOT NULL THEN 'member' WHEN tenant_id IS NOT NULL THEN 'tenant' ELSE 'system' END`;

export function ownedBy({ tenantId, memberId }: Owner): Sql {
  return sql`tenant_id IS NOT DISTINCT FROM ${tenantId} AND member_id IS NOT DISTINCT FROM ${memberId}`;
}

export function ownedOrInheritedBy({ tenantId, memberId }: Owner): Sql {
  return sql`(tenant_id IS NULL OR tenant_id = ${tenantId}) AND (member_id IS NULL OR member_id = ${memberId})`;
}
