import type { Member } from '../../../../contracts/access';
import type { ListQuery } from '../../../../contracts/common';
import { ROLES, type Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { containing, filterSql, flag, oneOf, time } from '../../../../platform/filter';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';

export interface MemberRow extends Omit<Member, 'anonymisedAt'> {
  anonymisedAt: string | null;
  tenantId: string;
  /** Null for one who was a user of Strapi's panel first. */
  userId: number | null;
  adminUserId: number | null;
}

const INVITED = sql`(was_invited AND password_changed_at IS NULL)`;

export const MEMBER_COLUMNS = sql`
  document_id AS id, tenant_id, email, name, role, blocked, ${INVITED} AS invited, created_at,
  anonymised_at, user_id, admin_user_id`;

export function presentMember(member: MemberRow): Member {
  const { id, email, name, role, blocked, invited, createdAt, anonymisedAt } = member;
  return {
    id,
    email,
    name,
    role,
    blocked,
    invited,
    createdAt,
    ...(anonymisedAt !== null && { anonymisedAt }),
  };
}

export function lookUpMembers(match: Sql): Promise<MemberRow[]> {
  return db.rows(sql`SELECT ${MEMBER_COLUMNS} FROM members WHERE ${match}`);
}

export async function memberWhere(match: Sql): Promise<MemberRow> {
  const [member] = await lookUpMembers(match);
  if (!member) throw notFound('member');
  return member;
}

export function findMember(actor: Actor, id: string): Promise<MemberRow> {
  return memberWhere(sql`tenant_id = ${actor.tenantId} AND document_id = ${id}`);
}

/** A super admin may be acting in a tenant other than their own. */
export function callingMember(actor: Actor): Promise<MemberRow> {
  return memberWhere(sql`document_id = ${actor.memberId}`);
}

export function listMembers(actor: Actor, query: ListQuery): Promise<Page<MemberRow>> {
  const filter = filterSql(query.filter, {
    email: containing(sql`email`),
    name: containing(sql`name`),
    role: oneOf(sql`role`, ROLES),
    blocked: flag(sql`blocked`),
    invited: flag(INVITED),
    created: time(sql`created_at`),
  });
  return listPage(
    {
      select: MEMBER_COLUMNS,
      from: sql`FROM members WHERE tenant_id = ${actor.tenantId} AND ${filter}`,
      sortable: { email: sql`email`, name: sql`name`, role: sql`role`, createdAt: sql`created_at` },
      defaultSort: 'email',
      unique: sql`document_id`,
    },
    query,
  );
}
