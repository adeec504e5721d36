import type { PageQuery } from '../../../../contracts/common';
import type { ApiKey, IssuedKey, MemberKey, NewKey } from '../../../../contracts/keys';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor, Role } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { conflict, forbidden, invalid, notFound } from '../../../../platform/problem';
import { recordChange } from '../changes';
import { checkRank } from '../members/create-member';
import { digest, newSecret } from './secret';

const COLUMNS = sql`k.id, k.name, k.prefix, k.read_only, k.expires_at,
  coalesce(k.expires_at <= now(), false) AS expired, k.last_used_at, k.created_at`;
const KEYS = sql`FROM api_keys k JOIN members m ON m.document_id = k.member_id`;

function listKeys<Row>(select: Sql, match: Sql, query: PageQuery): Promise<Page<Row>> {
  return listPage(
    {
      select,
      from: sql`${KEYS} WHERE ${match}`,
      sortable: {
        name: sql`lower(k.name)`,
        createdAt: sql`k.created_at`,
        expiresAt: sql`k.expires_at`,
        lastUsedAt: sql`coalesce(k.last_used_at, '-infinity')`,
      },
      defaultSort: '-createdAt',
      unique: sql`k.id`,
    },
    query,
  );
}

export function listOwnKeys(actor: Actor, query: PageQuery): Promise<Page<ApiKey>> {
  return listKeys(COLUMNS, sql`k.member_id = ${actor.memberId}`, query);
}

export function listTenantKeys(actor: Actor, query: PageQuery): Promise<Page<MemberKey>> {
  const member = sql`jsonb_build_object('id', m.document_id, 'email', m.email, 'name', m.name) AS member`;
  return listKeys(sql`${COLUMNS}, ${member}`, sql`k.tenant_id = ${actor.tenantId}`, query);
}

function expiry(given: NewKey['expiresAt']): Date | null {
  if (!given) return null;
  const end = new Date(given.includes('T') ? given : `${given}T23:59:59.999Z`);
  if (end.getTime() <= Date.now()) throw invalid('expiresAt', 'Is in the past');
  return end;
}

export function createKey(actor: Actor, { name, expiresAt, readOnly }: NewKey): Promise<IssuedKey> {
  // The new key would outlive the old one's expiry or revocation.
  if (actor.via === 'key') throw forbidden('An API key cannot make another. Sign in with a password.');
  const end = expiry(expiresAt);
  const { key, prefix } = newSecret();
  return db.transaction(async () => {
    await db.run(sql`SELECT 1 FROM members WHERE document_id = ${actor.memberId} FOR NO KEY UPDATE`);
    const made = await db.one<ApiKey>(sql`
      INSERT INTO api_keys AS k (id, tenant_id, member_id, name, prefix, sha256, read_only, expires_at)
      SELECT ${newId()}, ${actor.tenantId}, ${actor.memberId}, ${name}, ${prefix}, ${digest(key)}, ${readOnly}, ${end}
      WHERE (SELECT count(*) FROM api_keys WHERE member_id = ${actor.memberId}) < ${LIMITS.keysPerMember}
      RETURNING ${COLUMNS}`);
    if (!made)
      throw conflict('too_many_keys', `A member has at most ${LIMITS.keysPerMember} keys. Revoke one first.`);
    const snapshot = { ...made, memberId: actor.memberId };
    await recordChange(actor, { kind: 'key', refId: made.id, operation: 'create', snapshot });
    return { ...made, key };
  });
}

function revoke(actor: Actor, match: Sql): Promise<void> {
  return db.transaction(async () => {
    const found = await db.one<ApiKey & { role: Role }>(
      sql`SELECT ${COLUMNS}, k.member_id, m.role ${KEYS} WHERE ${match} FOR UPDATE OF k`,
    );
    if (!found) throw notFound('key');
    const { role, ...snapshot } = found;
    checkRank(actor, role);
    await db.run(sql`DELETE FROM api_keys WHERE id = ${found.id}`);
    await recordChange(actor, { kind: 'key', refId: found.id, operation: 'revoke', snapshot });
  });
}

export function revokeOwnKey(actor: Actor, id: string): Promise<void> {
  return revoke(actor, sql`k.id = ${id} AND k.member_id = ${actor.memberId}`);
}

export function revokeTenantKey(actor: Actor, id: string): Promise<void> {
  return revoke(actor, sql`k.id = ${id} AND k.tenant_id = ${actor.tenantId}`);
}
