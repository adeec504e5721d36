import type { Directory } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';

const SHOWN = 20;

/** Members and groups by a part of their name, or by `ids`. */
export async function searchDirectory(actor: Actor, query: { q: string; ids?: string }): Promise<Directory> {
  const ids = query.ids?.split(',');
  const limit = ids?.length ?? SHOWN;
  const matches = (id: Sql, text: Sql): Sql =>
    ids ? sql`${id} = ANY(${ids})` : sql`strpos(lower(${text}), lower(${query.q.trim()})) > 0`;
  return {
    members: await db.rows(sql`
      SELECT document_id AS id, email, name FROM members
      WHERE tenant_id = ${actor.tenantId} AND (anonymised_at IS NULL OR ${ids !== undefined}) AND ${matches(sql`document_id`, sql`concat_ws(' ', email, name)`)}
      ORDER BY email LIMIT ${limit}`),
    groups: await db.rows(sql`
      SELECT id, name FROM groups WHERE tenant_id = ${actor.tenantId} AND ${matches(sql`id`, sql`name`)}
      ORDER BY lower(name) LIMIT ${limit}`),
  };
}
