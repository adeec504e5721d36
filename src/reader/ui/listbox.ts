import { useId, useLayoutEffect, useState } from 'preact/hooks';

export interface Listbox {
  /** Spread on the text field, which keeps the focus throughout. */
  field: { 'aria-autocomplete': 'list'; 'aria-controls'?: string; 'aria-activedescendant'?: string };
  list: { id: string; role: 'listbox'; class: string; onMouseDown: (event: MouseEvent) => void };
  option: (index: number) => {
    id: string;
    role: 'option';
    class: string;
    'aria-selected': boolean;
    onClick: () => void;
  };
  /** Returns whether the key was the list's. */
  onKey: (event: KeyboardEvent) => boolean;
}

interface ListboxOptions<T> {
  options: T[];
  /** What was typed. When it changes, the choice starts again at `first`. */
  typed: string;
  /** -1 leaves Enter to the field until an arrow key is pressed. */
  first?: 0 | -1;
  onPick: (option: T) => void;
}

/** The keys and roles of a list of options under a text field. */
export function useListbox<T>({ options, typed, first = 0, onPick }: ListboxOptions<T>): Listbox {
  const id = useId();
  const [moved, setMoved] = useState<{ typed: string; index: number }>({ typed, index: first });
  const active = Math.min(moved.typed === typed ? moved.index : first, options.length - 1);
  const optionId = (index: number): string => `${id}:${index}`;
  useLayoutEffect(
    () => void document.getElementById(optionId(active))?.scrollIntoView({ block: 'nearest' }),
    [active],
  );

  function pick(index: number): void {
    setMoved({ typed, index: first });
    onPick(options[index] as T);
  }

  function onKey(event: KeyboardEvent): boolean {
    if (event.isComposing || options.length === 0) return false;
    if (event.key === 'ArrowDown') setMoved({ typed, index: (active + 1) % options.length });
    else if (event.key === 'ArrowUp') setMoved({ typed, index: (active > 0 ? active : options.length) - 1 });
    else if (event.key === 'Enter' && active >= 0) pick(active);
    else return false;
    event.preventDefault();
    return true;
  }

  return {
    field: {
      'aria-autocomplete': 'list',
      'aria-controls': options.length > 0 ? id : undefined,
      'aria-activedescendant': active >= 0 ? optionId(active) : undefined,
    },
    list: { id, role: 'listbox', class: 'options', onMouseDown: (event) => event.preventDefault() },
    option: (index) => ({
      id: optionId(index),
      role: 'option',
      class: 'option',
      'aria-selected': index === active,
      onClick: () => pick(index),
    }),
    onKey,
  };
}
