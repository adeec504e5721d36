import type { Actor } from '../../../contracts/roles';
import type { Scope } from '../../../contracts/search';
import { db, join, sql, type Sql } from '../../../platform/db';
import { Problem } from '../../../platform/problem';
import { readable, visibleCollections } from '../../content/server';
import type { ResolvedScopes, ScopeResolver } from './types';

const collections: ScopeResolver = async (actor, keys) => {
  const rows = await db.rows<{ id: string; slug: string }>(sql`
    SELECT c.document_id AS id, c.slug FROM collections c
    WHERE ${visibleCollections(actor)} AND (c.document_id = ANY(${keys}::text[]) OR c.slug = ANY(${keys}::text[]))`);
  return {
    found: rows.flatMap(({ id, slug }) => [id, slug]),
    condition: sql`i.collection_id = ANY(${rows.map(({ id }) => id)}::text[])`,
  };
};

const items: ScopeResolver = async (actor, ids) => {
  const found = await db.column<string>(
    sql`SELECT i.document_id FROM items i WHERE i.document_id = ANY(${ids}::text[]) AND ${readable(actor)}`,
  );
  return { found, condition: sql`i.document_id = ANY(${found}::text[])` };
};

const resolvers = new Map<Scope['kind'], ScopeResolver>([
  ['collection', collections],
  ['item', items],
]);

/** A later plugin adds a kind of scope, in its `register`. */
export function defineScope(kind: Scope['kind'], resolver: ScopeResolver): void {
  resolvers.set(kind, resolver);
}

export async function resolveScopes(actor: Actor, scopes: Scope[]): Promise<ResolvedScopes> {
  if (scopes.length === 0) return { condition: sql`true`, missing: [] };
  const conditions = [sql`false`];
  const usable = new Set<Scope>();
  for (const [kind, resolve] of resolvers) {
    const ofKind = scopes.filter((scope) => scope.kind === kind);
    if (ofKind.length === 0) continue;
    const { found, condition } = await resolve(actor, [...new Set(ofKind.map(({ id }) => id))]);
    if (found.length > 0) conditions.push(condition);
    for (const scope of ofKind) if (found.includes(scope.id)) usable.add(scope);
  }
  return {
    condition: sql`((${join(conditions, ') OR (')}))`,
    missing: scopes.filter((scope) => !usable.has(scope)),
  };
}

/** Throws a 404 `scope_missing` that lists `missingScopes`. No scopes give `true`. */
export async function scopeCondition(actor: Actor, scopes: Scope[]): Promise<Sql> {
  const { condition, missing } = await resolveScopes(actor, scopes);
  if (missing.length === 0) return condition;
  const names = missing.map(({ kind, id }) => `${kind} ${id}`).join(', ');
  throw new Problem(404, 'scope_missing', `No such scope: ${names}.`, { fields: { missingScopes: missing } });
}
