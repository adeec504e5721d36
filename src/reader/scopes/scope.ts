import { mdiBookOpenPageVariantOutline, mdiBookshelf, mdiFileDocumentOutline } from '@mdi/js';
import type { NamedScope } from '../../contracts/chat';
import type { Scope } from '../../contracts/search';
import { hasStatus, hub } from '../core/hub';
import { loadCollection } from '../docs/collections';

export const SCOPE_LOOKS: Record<Scope['kind'], { icon: string; one: string; many: string }> = {
  shelf: { icon: mdiBookshelf, one: 'shelf', many: 'Shelves' },
  collection: { icon: mdiBookOpenPageVariantOutline, one: 'collection', many: 'Collections' },
  item: { icon: mdiFileDocumentOutline, one: 'page', many: 'Pages' },
};

/** A scope as it stands in an address: `shelf:ID`. */
export function scopeKey({ kind, id }: Scope): string {
  return `${kind}:${id}`;
}

export function bareScopes(scopes: Scope[]): Scope[] {
  return scopes.map(({ kind, id }) => ({ kind, id }));
}

export function withScope<T extends Scope>(scopes: T[], added: T): T[] {
  return [...scopes.filter((scope) => scopeKey(scope) !== scopeKey(added)), added];
}

/** The scopes in an address's `scope` parameters. */
export function scopesIn(query: URLSearchParams): Scope[] {
  return query.getAll('scope').flatMap((key) => {
    const [kind = '', id] = key.split(':');
    return Object.hasOwn(SCOPE_LOOKS, kind) && id ? [{ kind: kind as Scope['kind'], id }] : [];
  });
}

async function nameOf({ kind, id }: Scope): Promise<string> {
  if (kind === 'collection') return (await loadCollection(id)).name;
  if (kind === 'shelf') return (await hub.call('GET /api/shelves/:id', { params: { id } })).name;
  return (await hub.call('GET /api/items/:id', { params: { id } })).title;
}

export function nameScopes(scopes: Scope[]): Promise<NamedScope[]> {
  return Promise.all(
    scopes.map(async (scope) => {
      try {
        return { ...scope, name: await nameOf(scope), missing: false };
      } catch (error) {
        if (hasStatus(error, 401, 404)) return { ...scope, name: null, missing: true };
        throw error;
      }
    }),
  );
}
