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
  return [...new Map(scopes.map(({ kind, id }) => [keyOf({ kind, id }), { kind, id }])).values()];
}
