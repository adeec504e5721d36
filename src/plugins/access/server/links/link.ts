import { createHash, randomBytes } from 'node:crypto';
import { readerUrl } from '../../../../contracts/addresses';
import { can, rank, type Standing } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { Problem } from '../../../../platform/problem';
import { loadAccounts, opensMore } from '../accounts/accounts';
import { type MemberRow, memberWhere } from '../members/member';
import { siteUrl } from '../tenants/host';
import { findTenant } from '../tenants/tenant';

export interface IssuedLink {
  code: string;
  url: string;
  expiresAt: string;
}

function hashOf(code: string): string {
  return createHash('sha256').update(code).digest('hex');
}

/** Whether someone of this role may decide the member's password. */
export async function isWithinReach(member: MemberRow, role: Standing): Promise<boolean> {
  if (can({ role }, 'System.Admin')) return true;
  return rank(member.role) <= rank(role) && !opensMore(await loadAccounts(member));
}

export async function addLink(member: MemberRow, makerRole: Standing, hours: number): Promise<IssuedLink> {
  const code = randomBytes(32).toString('base64url');
  await db.run(sql`DELETE FROM password_links WHERE member_id = ${member.id} AND expires_at < now()`);
  const [expiresAt = ''] = await db.column<string>(sql`
    INSERT INTO password_links
    SELECT ${hashOf(code)}, tenant_id, document_id, ${makerRole}, password_changed_at, now() + make_interval(hours => ${hours})
    FROM members WHERE document_id = ${member.id} RETURNING expires_at`);
  const tenant = await findTenant({ id: member.tenantId });
  // After the #, the code reaches no server's log.
  return { code, url: `${siteUrl(tenant)}${readerUrl(tenant.slug)}/password#code=${code}`, expiresAt };
}

export async function endLink(code: string): Promise<void> {
  await db.run(sql`DELETE FROM password_links WHERE code_hash = ${hashOf(code)}`);
}

export async function endLinksOf({ id }: MemberRow): Promise<void> {
  await db.run(sql`DELETE FROM password_links WHERE member_id = ${id}`);
}

/** The member whose password this code may set. Inside a transaction, it stays so until the end. */
export async function holderOf(code: string): Promise<MemberRow> {
  const link = await db.one<{ memberId: string; makerRole: Standing }>(sql`
    SELECT l.member_id, l.maker_role FROM password_links l JOIN members m ON m.document_id = l.member_id
    WHERE l.code_hash = ${hashOf(code)} AND l.expires_at > now() AND NOT m.blocked
      AND l.password_changed_at IS NOT DISTINCT FROM m.password_changed_at
    FOR NO KEY UPDATE OF m`);
  const member = link && (await memberWhere(sql`document_id = ${link.memberId}`));
  if (member && (await isWithinReach(member, link.makerRole))) return member;
  throw new Problem(
    400,
    'link_invalid',
    'This link has been used, has expired, or is not whole. Ask for a new one.',
  );
}
