import { mdiAlertOutline, mdiClose } from '@mdi/js';
import type { VNode } from 'preact';
import type { NamedScope } from '../../contracts/chat';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { SCOPE_LOOKS, scopeKey } from './scope';

interface ScopeChipsProps {
  label: string;
  scopes: NamedScope[];
  /** With it, each chip can be removed. */
  onChange?: (scopes: NamedScope[]) => void;
}

export function ScopeChips({ label, scopes, onChange }: ScopeChipsProps): VNode | null {
  if (scopes.length === 0) return null;
  return (
    <ul class="chips" aria-label={label}>
      {scopes.map((scope) => {
        const { icon, one } = SCOPE_LOOKS[scope.kind];
        const name = scope.missing ? `A ${one} that is gone` : (scope.name ?? '');
        return (
          <li key={scopeKey(scope)} class={scope.missing ? 'chip chip-missing' : 'chip chip-on'}>
            <Icon path={scope.missing ? mdiAlertOutline : icon} />
            <span dir="auto">{name}</span>
            {onChange && (
              <IconButton
                icon={mdiClose}
                label={`Remove ${name}`}
                onClick={() => onChange(scopes.filter((other) => other !== scope))}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
