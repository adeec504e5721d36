import { Button } from '@strapi/design-system';
import { Check } from '@strapi/icons';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { useAction, useNotify } from '../../../panel/api/actions';
import { api, hasStatus } from '../../../panel/api/client';
import { useDialog } from '../../../panel/components/Dialog';
import { FormDialog, NoteDialog } from '../../../panel/components/FormDialog';
import { RowMenu } from '../../../panel/components/RowMenu';
import { fullTime } from '../../../panel/format';
import { STEPS, stepsOpenTo } from '../../../panel/items/steps';
import { useSteps } from '../../../panel/items/use-steps';
import { pathTo } from '../../../panel/paths';
import type { Item } from '../../../contracts/items';
import type { ApproveOptions } from '../../../contracts/moderation';
import { ScheduleDialog } from './ScheduleDialog';

const BUTTONS = ['reject', 'return', 'reopen'] as const;

function outcome({ publishAt, targetSet }: ApproveOptions): string {
  if (publishAt) return `goes live on ${fullTime(publishAt)}`;
  return targetSet ? 'is approved and held' : 'is published';
}

export function Verdicts({ item, onNext }: { item: Item; onNext: () => Promise<void> }): ReactNode {
  const navigate = useNavigate();
  const notify = useNotify();
  const action = useAction();
  const steps = useSteps(onNext);
  const { dialog, open, close } = useDialog();
  const waiting = item.status === 'submitted';

  async function approve(options: ApproveOptions): Promise<void> {
    const step = waiting || options.publishAt || options.targetSet ? 'approve' : 'publish';
    try {
      await api.call(`POST /api/items/:id/moderate/${step}`, {
        params: { id: item.id },
        body: { ...options, version: item.version },
      });
    } catch (error) {
      if (!hasStatus(error, 409) || error.problem.code !== 'stale_base') throw error;
      // The dialog that led here has to close first.
      return void setTimeout(() => askToForce(options));
    }
    notify(`“${item.title}” ${outcome(options)}.`);
    await onNext();
  }

  function askToForce(options: ApproveOptions): void {
    open(
      <FormDialog
        title="The published page has changed"
        action="Replace it"
        danger
        onSubmit={() => approve({ ...options, force: true })}
        onClose={close}
      >
        <p>Another version went live after this draft was opened. Going on replaces it with this one.</p>
      </FormDialog>,
    );
  }

  const withNote = (
    <NoteDialog
      title="Approve with a note"
      action="Approve"
      onSubmit={(note) => approve({ note: note || undefined })}
      onClose={close}
    />
  );
  return (
    <>
      {BUTTONS.filter((name) => stepsOpenTo(item).includes(name)).map((name) => (
        <Button key={name} size="M" variant="tertiary" onClick={() => steps.start(name, [item])}>
          {STEPS[name].label}
        </Button>
      ))}
      {item.can.includes('approve') && (
        <>
          <Button
            size="M"
            variant="tertiary"
            onClick={() => open(<ScheduleDialog approve={approve} onClose={close} />)}
          >
            Schedule
          </Button>
          <Button
            size="M"
            startIcon={<Check />}
            aria-busy={action.busy}
            onClick={() => action.run(() => approve({}))}
          >
            {waiting ? STEPS.approve.label : STEPS.publish.label}
          </Button>
        </>
      )}
      <RowMenu
        label="More actions"
        size="M"
        entries={[
          waiting && { label: 'Approve with a note', onSelect: () => open(withNote) },
          { label: 'Open in the editor', onSelect: () => navigate(pathTo('editor', item.id)) },
          { label: 'History', onSelect: () => navigate(pathTo('history', item.id)) },
          waiting && { label: 'Skip to the next', onSelect: () => action.run(onNext) },
        ]}
      />
      {steps.dialog}
      {dialog}
    </>
  );
}
