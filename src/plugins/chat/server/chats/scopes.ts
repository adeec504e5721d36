import type { NamedScope } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { resolveScopes, scopeCondition } from '../../../search/server';

export type ScopeNamer = (scope: Scope) => NamedScope;

function keyOf({ kind, id }: Scope): string {
  return `${kind}:${id}`;
}

function distinct(scopes: Scope[]): Scope[] {
  return [...new Map(scopes.map((scope) => [keyOf(scope), scope])).values()];
}

async function namesOf({ tenantId }: Actor, scopes: Scope[]): Promise<Map<string, string>> {
  const ids = scopes.map(({ id }) => id);
  // A system shelf has its collection's id and name.
  const rows = await db.rows<{ id: string; name: string }>(sql`
    SELECT id, name FROM shelves WHERE tenant_id = ${tenantId} AND id = ANY(${ids})
    UNION ALL
    SELECT document_id, name FROM collections WHERE tenant_id = ${tenantId} AND document_id = ANY(${ids})
    UNION ALL
    SELECT i.document_id, v.title
    FROM items i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.published_version
    WHERE i.tenant_id = ${tenantId} AND i.document_id = ANY(${ids})`);
  return new Map(rows.map(({ id, name }) => [id, name]));
}

/** Names any of `scopes` as the actor sees it now. One that is gone or hidden gets no name. */
export async function scopeNamer(actor: Actor, scopes: Scope[]): Promise<ScopeNamer> {
  const wanted = distinct(scopes);
  const gone = new Set((await resolveScopes(actor, wanted)).missing.map(keyOf));
  const names = wanted.length > 0 ? await namesOf(actor, wanted) : undefined;
  return ({ kind, id }) => {
    const missing = gone.has(keyOf({ kind, id }));
    return { kind, id, name: missing ? null : (names?.get(id) ?? id), missing };
  };
}

/** The scopes without repeats, or a 404 `scope_missing`. Those `kept` from before may stay though gone. */
export async function checkedScopes(actor: Actor, scopes: Scope[], kept: Scope[] = []): Promise<Scope[]> {
  const old = new Set(kept.map(keyOf));
  const added = scopes.filter((scope) => !old.has(keyOf(scope)));
  await scopeCondition(actor, added);
  return distinct(scopes);
}
