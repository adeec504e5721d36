import { Button, Modal } from '@strapi/design-system';
import { useState, type FormEvent, type ReactNode } from 'react';
import { ApiError } from '../../contracts/client';
import { LIMITS } from '../../contracts/limits';
import { useNotify } from '../api/actions';
import { messageOf } from '../api/client';
import { useRefresh } from '../api/queries';
import { Dialog } from './Dialog';
import { FieldErrors, LongTextField } from './fields';
import { Notice } from './Notice';

interface Props {
  title: string;
  action: string;
  success?: string;
  danger?: boolean;
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** Closes when `onSubmit` succeeds. When it fails, the dialog says why and keeps what was typed. */
export function FormDialog({
  title,
  action,
  success,
  danger,
  onSubmit,
  onClose,
  children,
}: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>();
  const notify = useNotify();
  const refresh = useRefresh();

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    if (busy) return;
    setBusy(true);
    try {
      await onSubmit();
      if (success) notify(success);
      onClose();
      void refresh();
    } catch (failure) {
      setError(failure);
    }
    setBusy(false);
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={(event) => void submit(event)}>
        <div className="hub-dialog-body hub-stack">
          {error !== undefined && <Notice tone="danger">{messageOf(error)}</Notice>}
          <FieldErrors.Provider value={(error instanceof ApiError && error.problem.errors) || {}}>
            {children}
          </FieldErrors.Provider>
        </div>
        <Modal.Footer>
          <Button variant="tertiary" type="button" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant={danger ? 'danger-light' : 'default'} aria-busy={busy}>
            {action}
          </Button>
        </Modal.Footer>
      </form>
    </Dialog>
  );
}

interface NoteProps extends Omit<Props, 'onSubmit'> {
  /** A reason is required and is shown to the author; a note is neither. */
  kind?: 'note' | 'reason';
  onSubmit: (text: string) => Promise<unknown>;
}

export function NoteDialog({ kind = 'note', onSubmit, children, ...dialog }: NoteProps): ReactNode {
  const [text, setText] = useState('');
  const isReason = kind === 'reason';
  async function submit(): Promise<unknown> {
    if (isReason && text.trim() === '') throw new Error('Give the author a reason.');
    return onSubmit(text.trim());
  }
  return (
    <FormDialog {...dialog} onSubmit={submit}>
      {children}
      <LongTextField
        label={isReason ? 'Reason' : 'Note'}
        hint={isReason ? 'The author reads this.' : 'Optional. It goes into the audit trail.'}
        required={isReason}
        maxLength={LIMITS.noteLength}
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}
