import type { NamedScope } from '../../../contracts/chat';
import { SCOPE_LOOKS } from '../../scopes/scope';

export function scopeNames(scopes: NamedScope[]): string {
  return scopes.map(({ kind, name }) => name ?? `A ${SCOPE_LOOKS[kind].one} that is gone`).join(', ');
}
