import { useState, type ReactNode } from 'react';
import type { EraseOptions } from '../../contracts/erasure';
import { LIMITS } from '../../contracts/limits';
import { LongTextField, TextField } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { Notice } from '../components/Notice';

interface Props {
  title: string;
  action: string;
  success: string;
  /** What has to be typed before it goes ahead. */
  confirmation?: string;
  /** Asks for further phrases, starting with these. */
  phrases?: string[];
  onSubmit: (options: EraseOptions) => Promise<unknown>;
  onClose: () => void;
  /** What goes, and what stays. */
  children: ReactNode;
}

/** For whatever cannot be undone. */
export function EraseDialog({
  confirmation,
  phrases: given,
  onSubmit,
  children,
  ...dialog
}: Props): ReactNode {
  const [reason, setReason] = useState('');
  const [phrases, setPhrases] = useState(given?.join('\n') ?? '');
  const [typed, setTyped] = useState('');
  async function submit(): Promise<unknown> {
    if (reason.trim() === '') throw new Error('Give a reason.');
    if (confirmation !== undefined && typed.trim() !== confirmation)
      throw new Error(`Type ${confirmation} to confirm.`);
    return onSubmit({ reason, phrases: phrases.split('\n').flatMap((line) => line.trim() || []) });
  }
  return (
    <FormDialog {...dialog} danger onSubmit={submit}>
      <Notice tone="warning" title="This cannot be undone.">
        Backups that were made before now still hold it.
      </Notice>
      {children}
      <TextField
        label="Reason"
        name="reason"
        hint="It stays in the audit trail, with your name."
        required
        maxLength={LIMITS.noteLength}
        value={reason}
        onChange={setReason}
      />
      {given && (
        <LongTextField
          label="Also erase these phrases"
          hint="Optional, one on each line, such as a person’s name. They are taken out of members’ notes, chats and searches."
          maxLength={LIMITS.noteLength}
          value={phrases}
          onChange={setPhrases}
        />
      )}
      {confirmation !== undefined && (
        <TextField label={`Type ${confirmation} to confirm`} required value={typed} onChange={setTyped} />
      )}
    </FormDialog>
  );
}
