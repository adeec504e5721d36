/** Strapi's super admins are the hub's, however they came by the role or lost it. */
import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import { ROLES } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { panelRoleCode } from '../accounts/strapi-roles';
import { HOLDS_SUPER_ADMIN, systemActor } from '../actors';
import { recordChange } from '../changes';
import { memberWhere, presentMember } from './member';

interface Stray {
  adminUserId: number | null;
  email: string | null;
  name: string | null;
  memberId: string | null;
  isSuperAdmin: boolean;
  codes: string[];
}

const STRAYS = sql`
  SELECT a.id AS admin_user_id, lower(a.email) AS email, nullif(concat_ws(' ', a.firstname, a.lastname), '') AS name,
    m.document_id AS member_id, ${HOLDS_SUPER_ADMIN} AS is_super_admin,
    ARRAY(SELECT r.code::text FROM admin_users_roles_lnk l JOIN admin_roles r ON r.id = l.role_id WHERE l.user_id = a.id) AS codes
  FROM admin_users a FULL JOIN members m ON m.admin_user_id = a.id
  WHERE (m.role IS NOT DISTINCT FROM 'super-admin') <> ${HOLDS_SUPER_ADMIN} AND (a.is_active OR m.id IS NOT NULL)`;

/** A member who has the address already is handed to the panel's account, and loses every other way in. */
async function admit({ adminUserId, email, name }: Stray, tenantId: string): Promise<string> {
  const [id = ''] = await db.column<string>(sql`
    INSERT INTO members (document_id, tenant_id, email, name, role, admin_user_id, blocked, created_at, updated_at)
    VALUES (${newId()}, ${tenantId}, ${email}, ${name}, 'super-admin', ${adminUserId}, false, now(), now())
    ON CONFLICT (lower(email)) DO UPDATE SET role = 'super-admin', admin_user_id = ${adminUserId}, user_id = NULL, blocked = false
    RETURNING document_id`);
  await db.run(sql`DELETE FROM api_keys WHERE member_id = ${id}`);
  return id;
}

async function follow(stray: Stray): Promise<void> {
  const { memberId, isSuperAdmin, codes } = stray;
  const role = isSuperAdmin
    ? 'super-admin'
    : (ROLES.find((one) => codes.includes(panelRoleCode(one) ?? '')) ?? 'reader');
  const id =
    memberId ?? (await admit(stray, (await systemActor({ slug: DEFAULT_TENANT }, 'system')).tenantId));
  await db.run(sql`UPDATE members SET role = ${role}, updated_at = now() WHERE document_id = ${id}`);
  const member = await memberWhere(sql`document_id = ${id}`);
  const change = {
    kind: 'member',
    refId: id,
    operation: memberId ? 'update' : 'create',
    snapshot: presentMember(member),
  };
  await recordChange(await systemActor({ id: member.tenantId }, 'system'), change);
}

/** Brings the list of members in line. Rights never wait for it: they are read from Strapi's roles on every request. */
export async function followSuperAdmins(): Promise<void> {
  if (!(await db.one(STRAYS))) return;
  await db.transaction(async () => {
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('first-admin'))`);
    for (const stray of await db.rows<Stray>(STRAYS)) await follow(stray);
  });
}
