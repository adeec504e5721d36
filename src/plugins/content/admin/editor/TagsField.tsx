import { useState, type ReactNode } from 'react';
import { Chips } from '../../../../panel/components/Chips';
import { TextField, type Bound } from '../../../../panel/components/fields';
import { useTags } from '../../../../panel/items/tags';

export function TagsField({ value, onChange, disabled }: Bound<string[]> & { disabled: boolean }): ReactNode {
  const [typed, setTyped] = useState('');
  const known = useTags();

  function add(text: string): void {
    const tags = text.split(',').map((tag) => tag.trim());
    onChange([...new Set([...value, ...tags.filter(Boolean)])]);
    setTyped('');
  }

  return (
    <>
      <TextField
        label="Tags"
        placeholder="Type a tag and press Enter"
        disabled={disabled}
        suggestions={known.filter((tag) => !value.includes(tag))}
        value={typed}
        onChange={(text) => (text.includes(',') ? add(text) : setTyped(text))}
        onBlur={() => add(typed)}
        onKeyDown={(event) => {
          if (
            !event.nativeEvent.isComposing &&
            (event.key === 'Enter' || ((event.ctrlKey || event.metaKey) && event.key === 's'))
          )
            add(typed);
        }}
      />
      <Chips
        label="Chosen tags"
        values={value}
        onRemove={disabled ? undefined : (gone) => onChange(value.filter((tag) => tag !== gone))}
      />
    </>
  );
}
