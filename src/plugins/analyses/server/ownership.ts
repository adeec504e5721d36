/** Reviews and workflows are seen, changed and listed by the same rules. Both go by the alias `a`. */
import type { AnalysisVisibility } from '../../../contracts/analyses';
import { can, type Actor } from '../../../contracts/roles';
import { sql, type Sql } from '../../../platform/db';
import { containing, filterSql, flag, oneOf } from '../../../platform/filter';
import { forbidden } from '../../../platform/problem';

export interface Owned {
  ownerId: string;
  visibility: AnalysisVisibility;
}

export function visibleTo(actor: Actor): Sql {
  return sql`a.tenant_id = ${actor.tenantId} AND (a.owner_id = ${actor.memberId} OR a.visibility = 'tenant')`;
}

export function listFilter(actor: Actor, filter: string | undefined): Sql {
  return filterSql(filter, {
    name: containing(sql`a.name`),
    visibility: oneOf(sql`a.visibility`, ['private', 'tenant']),
    mine: flag(sql`a.owner_id = ${actor.memberId}`),
  });
}

export function ownerActions(actor: Actor, { ownerId }: Owned): ('edit' | 'delete')[] {
  if (ownerId === actor.memberId) return ['edit', 'delete'];
  return can(actor, 'Collections.Manage') ? ['delete'] : [];
}

export function authorize(actor: Actor, subject: Owned, action: 'edit' | 'delete'): void {
  if (!ownerActions(actor, subject).includes(action)) throw forbidden(`Only its owner can ${action} this.`);
}
