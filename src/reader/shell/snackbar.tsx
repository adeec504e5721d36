import { mdiClose } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useStore } from '../core/store';
import { currentToast } from '../core/toast';
import { IconButton } from '../ui/button';

const SHOWN_MS = 7000;
const dismiss = (): void => currentToast.set(null);

export function Snackbar(): VNode {
  const shown = useStore(currentToast);
  useEffect(() => {
    const timer = shown ? setTimeout(dismiss, SHOWN_MS) : undefined;
    return (): void => clearTimeout(timer);
  }, [shown]);
  return (
    <div role="status">
      {shown && (
        <div class="snackbar">
          <span>{shown.message}</span>
          {shown.link && (
            <a href={shown.link.href} onClick={dismiss}>
              {shown.link.label}
            </a>
          )}
          <IconButton icon={mdiClose} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
