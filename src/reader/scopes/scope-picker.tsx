import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NamedScope } from '../../contracts/chat';
import type { Scope } from '../../contracts/search';
import { Field } from '../ui/form';
import { withScope } from './scope';
import { ScopeChips } from './scope-chips';
import { useScopeChoices } from './scope-choices';

interface ScopePickerProps {
  label: string;
  hint?: string;
  scopes: NamedScope[];
  onChange: (scopes: NamedScope[]) => void;
  /** In the order shelf, collection, item. All three when left out. */
  kinds?: Scope['kind'][];
  /** A new choice replaces the one before. */
  single?: boolean;
}

/** A form's field for choosing shelves, collections and pages by name. */
export function ScopePicker({ label, hint, scopes, onChange, kinds, single }: ScopePickerProps): VNode {
  const [typed, setTyped] = useState<string | null>(null);
  const choices = useScopeChoices(
    typed,
    (scope) => {
      setTyped(null);
      onChange(single ? [scope] : withScope(scopes, scope));
    },
    kinds,
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (choices.onKey(event)) return;
    if (typed === null && event.key === 'ArrowDown') setTyped('');
    if (typed === null || (event.key !== 'Escape' && event.key !== 'Enter')) return;
    // Neither key may reach the form or the dialog while the list is open.
    event.preventDefault();
    if (event.key === 'Escape') setTyped(null);
  }

  return (
    <div class="scope-picker">
      <Field label={label} hint={hint}>
        <input
          {...choices.field}
          role="combobox"
          aria-expanded={choices.count > 0}
          autocomplete="off"
          placeholder="Type a name"
          value={typed ?? ''}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onClick={() => setTyped(typed ?? '')}
          onKeyDown={onKeyDown}
        />
      </Field>
      {choices.popup}
      <ScopeChips label={`Chosen for ${label}`} scopes={scopes} onChange={onChange} />
    </div>
  );
}
