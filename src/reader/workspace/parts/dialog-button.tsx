import type { ComponentProps, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button, IconButton } from '../../ui/button';

interface DialogButtonProps {
  label: string;
  icon: string;
  look?: ComponentProps<typeof Button>['look'] | 'icon';
  children: (close: () => void) => VNode;
}

/** A button, and the dialog that it opens. */
export function DialogButton({ label, icon, look = 'filled', children }: DialogButtonProps): VNode {
  const [open, setOpen] = useState(false);
  const show = (): void => setOpen(true);
  return (
    <>
      {look === 'icon' ? (
        <IconButton icon={icon} label={label} onClick={show} />
      ) : (
        <Button look={look} icon={icon} onClick={show}>
          {label}
        </Button>
      )}
      {open && children(() => setOpen(false))}
    </>
  );
}
