import { DEFAULT_TENANT, SUPER_ADMIN_CODE } from '../../../contracts/addresses';
import { can, type Actor, type Capability, type Role } from '../../../contracts/roles';
import { db, sql, untouched, type Sql } from '../../../platform/db';
import { forbidden, notFound, Problem, unauthorized } from '../../../platform/problem';
import { defaultTenantId, findTenant, type TenantKey } from './tenants/tenant';

export function anonymousActor(): Actor {
  return {
    tenantId: defaultTenantId(),
    tenantSlug: DEFAULT_TENANT,
    memberId: null,
    role: 'anonymous',
    via: 'api',
  };
}

/** The hub itself, with every right in one tenant. */
export async function systemActor(key: TenantKey, via: Actor['via']): Promise<Actor> {
  const tenant = await findTenant(key);
  return { tenantId: tenant.id, tenantSlug: tenant.slug, memberId: null, role: 'super-admin', via };
}

/** The caller as another tenant sees them: a super admin as themselves, anyone else as anonymous. */
export async function visiting(actor: Actor, key: TenantKey): Promise<Actor> {
  if ('slug' in key ? key.slug === actor.tenantSlug : key.id === actor.tenantId) return actor;
  const tenant = await findTenant(key);
  const place = { tenantId: tenant.id, tenantSlug: tenant.slug };
  if (can(actor, 'System.Admin')) return { ...actor, ...place };
  if (tenant.suspended) throw notFound('tenant');
  return { ...anonymousActor(), ...place };
}

interface Standing {
  tenantId: string;
  tenantSlug: string;
  memberId: string;
  role: Role;
  blocked: boolean;
  suspended: boolean;
}

/** A member `m` with their API account `u` and their panel account `a`. */
export const ACCOUNTS = sql`members m LEFT JOIN up_users u ON u.id = m.user_id LEFT JOIN admin_users a ON a.id = m.admin_user_id`;

export const HOLDS_SUPER_ADMIN = sql`EXISTS (
  SELECT FROM admin_users_roles_lnk l JOIN admin_roles r ON r.id = l.role_id WHERE l.user_id = a.id AND r.code = ${SUPER_ADMIN_CODE})`;

const STANDING_SETTLED = untouched(
  'tenants',
  'members',
  'up_users',
  'admin_users',
  'admin_users_roles_lnk',
  'admin_roles',
);

/**
 * The member that `match` picks from `ACCOUNTS`. Nothing of it is cached, so a block or a new role, given in the hub
 * or in Strapi, holds from the next request on, in every process.
 */
export async function findActor(match: Sql, via: Actor['via']): Promise<Actor | undefined> {
  const needsPanel = via === 'panel' ? sql`true` : sql`(u.id IS NULL OR m.role = 'super-admin')`;
  const standing = await db.one<Standing>(
    sql`
      SELECT m.tenant_id, t.slug AS tenant_slug, m.document_id AS member_id, t.suspended,
        CASE WHEN ${HOLDS_SUPER_ADMIN} AND a.is_active THEN 'super-admin' WHEN m.role = 'super-admin' THEN 'reader' ELSE m.role END AS role,
        m.blocked OR u.blocked IS TRUE OR (${needsPanel} AND (a.is_active IS NOT TRUE OR a.blocked IS TRUE)) AS blocked
      FROM ${ACCOUNTS} JOIN tenants t ON t.document_id = m.tenant_id WHERE ${match}`,
    { prepared: true, together: true, overtakes: STANDING_SETTLED },
  );
  if (!standing) return undefined;
  const { blocked, suspended, ...actor } = standing;
  if (blocked) throw unauthorized('This account is blocked.');
  if (suspended && !can(actor, 'System.Admin')) {
    throw new Problem(403, 'tenant_suspended', 'This organisation is suspended.');
  }
  return { ...actor, via };
}

export async function actorWhere(match: Sql, via: Actor['via']): Promise<Actor> {
  const actor = await findActor(match, via);
  if (!actor) throw unauthorized('The credentials are not valid, or no longer are. Sign in again.');
  return actor;
}

/** A member's present rights, for work done later on their behalf. Throws if they are blocked. */
export function memberActor(memberId: string, via: Actor['via']): Promise<Actor> {
  return actorWhere(sql`m.document_id = ${memberId}`, via);
}

export async function memberActorByEmail(email: string, via: Actor['via']): Promise<Actor> {
  const actor = await findActor(sql`lower(m.email) = lower(${email})`, via);
  if (!actor) throw notFound('member');
  return actor;
}

/** A super admin who is visiting another tenant keeps keys and personal settings in their own. */
export async function atHome(actor: Actor): Promise<Actor> {
  if (actor.memberId === null || !can(actor, 'System.Admin')) return actor;
  return { ...actor, ...(await memberActor(actor.memberId, actor.via)) };
}

export function demand(actor: Actor, capability: Capability): void {
  if (can(actor, capability)) return;
  throw actor.role === 'anonymous'
    ? unauthorized('Sign in to do this.')
    : forbidden(`The role ${actor.role} lacks the capability ${capability}.`);
}
