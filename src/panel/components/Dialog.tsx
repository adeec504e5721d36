import { Modal } from '@strapi/design-system';
import { useEffect, useState, type ReactNode } from 'react';

interface Props {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Its children are a `Modal.Body` and a `Modal.Footer`. */
export function Dialog({ title, wide = false, onClose, children }: Props): ReactNode {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      // The dialog holds on to the focus until it has left the document.
      setTimeout(() => {
        if (document.activeElement !== document.body) return;
        (opener instanceof HTMLElement && opener.isConnected
          ? opener
          : document.querySelector('main')
        )?.focus();
      });
    },
    [opener],
  );

  function focusFirstField(event: Event): void {
    const field = (event.target as HTMLElement).querySelector<HTMLElement>(
      'input:not([aria-hidden], :disabled), textarea',
    );
    if (!field) return;
    event.preventDefault();
    field.focus();
  }

  return (
    <Modal.Root open onOpenChange={onClose}>
      <Modal.Content
        className="hub hub-dialog"
        data-wide={wide}
        aria-describedby={undefined}
        onOpenAutoFocus={focusFirstField}
        onInteractOutside={(event) => event.preventDefault()}
      >
        <Modal.Header closeLabel="Close">
          <Modal.Title>{title}</Modal.Title>
        </Modal.Header>
        {children}
      </Modal.Content>
    </Modal.Root>
  );
}

/** A page's place for its one open dialog. */
export function useDialog(): { dialog: ReactNode; open: (dialog: ReactNode) => void; close: () => void } {
  const [dialog, open] = useState<ReactNode>();
  return { dialog, open, close: () => open(undefined) };
}
