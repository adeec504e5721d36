import { useState, type ReactNode } from 'react';
import { TextField } from '../../../panel/components/fields';
import { NoteDialog } from '../../../panel/components/FormDialog';
import type { ApproveOptions } from '../../../contracts/moderation';

interface Props {
  approve: (options: ApproveOptions) => Promise<unknown>;
  onClose: () => void;
}

export function ScheduleDialog({ approve, onClose }: Props): ReactNode {
  const [time, setTime] = useState('');

  async function schedule(note: string): Promise<unknown> {
    if (!time) return approve({ note: note || undefined, targetSet: 'moderation.approved' });
    if (new Date(time) <= new Date()) throw new Error('Choose a time that is still to come.');
    return approve({ note: note || undefined, publishAt: new Date(time).toISOString() });
  }

  return (
    <NoteDialog
      title="Approve for later"
      action={time ? 'Schedule' : 'Approve and hold'}
      onSubmit={schedule}
      onClose={onClose}
    >
      <TextField
        name="publishAt"
        label="Publish at"
        type="datetime-local"
        hint={`In your time zone, ${Intl.DateTimeFormat().resolvedOptions().timeZone}. Left empty, it waits until a moderator publishes it.`}
        value={time}
        onChange={setTime}
      />
    </NoteDialog>
  );
}
