import { IconButton, Menu } from '@strapi/design-system';
import { More } from '@strapi/icons';
import type { ReactNode } from 'react';

export interface MenuEntry {
  label: string;
  danger?: boolean;
  onSelect: () => void;
}

/** An entry of `false` is one that does not apply. */
export function RowMenu({
  label,
  entries,
  size,
  tabIndex,
}: {
  label: string;
  entries: (MenuEntry | false)[];
  size?: 'M';
  tabIndex?: number;
}): ReactNode {
  const shown = entries.filter((entry) => entry !== false);
  if (shown.length === 0) return null;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger
        tag={IconButton}
        icon={<More />}
        label={label}
        variant={size ? 'tertiary' : 'ghost'}
        size={size}
        tabIndex={tabIndex}
      />
      <Menu.Content popoverPlacement="bottom-end" maxHeight="none">
        {shown.map(({ label: text, danger, onSelect }) => (
          // The menu first hands the focus back to its button, where a dialog can then return it.
          <Menu.Item
            key={text}
            variant={danger ? 'danger' : 'default'}
            onSelect={() => setTimeout(onSelect, 30)}
          >
            {text}
          </Menu.Item>
        ))}
      </Menu.Content>
    </Menu.Root>
  );
}
