import { mdiAccountGroupOutline, mdiAccountOutline, mdiClose } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../../contracts/limits';
import { explain } from '../../core/hub';
import { useLoad } from '../../core/use-load';
import { IconButton } from '../../ui/button';
import { Field } from '../../ui/form';
import { Icon } from '../../ui/icon';
import { useListbox } from '../../ui/listbox';
import { findGrantees, type Grantee } from './grantees';

const TYPING_MS = 80;

function iconOf({ isGroup }: Grantee): VNode {
  return <Icon path={isGroup ? mdiAccountGroupOutline : mdiAccountOutline} />;
}

export function GranteePicker({
  chosen,
  onChange,
}: {
  chosen: Grantee[];
  onChange: (chosen: Grantee[]) => void;
}): VNode {
  const [typed, setTyped] = useState('');
  const {
    data = [],
    error,
    loading,
  } = useLoad((signal) => findGrantees(typed, signal), [typed], { delayMs: TYPING_MS });
  const options = data.filter(({ id }) => !chosen.some((one) => one.id === id));
  function onPick(grantee: Grantee): void {
    onChange([...chosen, grantee]);
    setTyped('');
  }
  const box = useListbox({ options, typed, onPick });
  function onKeyDown(event: KeyboardEvent): void {
    // Enter neither sends the form nor takes an option that belongs to earlier typing.
    if (event.key === 'Enter') event.preventDefault();
    if (event.key !== 'Enter' || !loading) box.onKey(event);
  }
  const note = error === undefined ? 'Nobody else has that name.' : explain(error);
  return (
    <div class="scope-picker">
      <Field label="Members and groups">
        <input
          {...box.field}
          role="combobox"
          aria-expanded={options.length > 0}
          autocomplete="off"
          placeholder="Type a name or an e-mail address"
          maxLength={LIMITS.nameLength}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </Field>
      {chosen.length > 0 && (
        <ul class="chips" aria-label="Shared with">
          {chosen.map((one) => (
            <li key={one.id} class="chip chip-on">
              {iconOf(one)}
              <span dir="auto">{one.name}</span>
              <IconButton
                icon={mdiClose}
                label={`Remove ${one.name}`}
                onClick={() => onChange(chosen.filter((other) => other !== one))}
              />
            </li>
          ))}
        </ul>
      )}
      <div class="choices" aria-busy={loading}>
        {options.length === 0 ? (
          <p class="options-note" role="status">
            {loading ? 'Looking…' : note}
          </p>
        ) : (
          <div {...box.list} aria-label="Matches">
            {options.map((option, index) => (
              <div key={option.id} {...box.option(index)}>
                {iconOf(option)}
                <div>
                  <b>
                    {option.name} <small>{option.detail}</small>
                  </b>
                </div>
              </div>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
