import { mdiClose } from '@mdi/js';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { place } from '../core/router';
import { IconButton } from './button';

interface DialogProps {
  title: string;
  /** A sheet slides in from the edge; it holds navigation on a phone. */
  sheet?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. The browser holds the focus inside it and gives it back. */
export function Dialog({ title, sheet, onClose, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    if (!sheet) dialog?.querySelector<HTMLElement>('input, textarea, select')?.focus();
    const stopWatching = place.subscribe(onClose);
    return (): void => {
      stopWatching();
      dialog?.close();
    };
  }, []);
  return (
    <dialog
      ref={element}
      class={sheet ? 'sheet' : 'dialog'}
      aria-labelledby={titleId}
      onClose={onClose}
      onClick={(event) => sheet && event.target === element.current && onClose()}
    >
      <div class="dialog-body">
        <header>
          <h2 id={titleId}>{title}</h2>
          <IconButton icon={mdiClose} label="Close" onClick={onClose} />
        </header>
        {children}
      </div>
    </dialog>
  );
}
