import { Button } from '@strapi/design-system';
import { Check } from '@strapi/icons';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { useAction, useNotify } from '../../../admin/api/actions';
import { api, hasStatus } from '../../../admin/api/client';
import { useDialog } from '../../../admin/components/Dialog';
import { FormDialog } from '../../../admin/components/FormDialog';
import { RowMenu } from '../../../admin/components/RowMenu';
import { fullTime } from '../../../admin/format';
import { STEPS, stepsOpenTo } from '../../../admin/items/steps';
import { useSteps } from '../../../admin/items/use-steps';
import { pathTo } from '../../../admin/paths';
import type { Item } from '../../../contracts/items';
import type { ApproveOptions } from '../../../contracts/moderation';
import { ScheduleDialog } from './ScheduleDialog';

const BUTTONS = ['reject', 'return', 'reopen', 'publish'] as const;

function outcome({ publishAt, targetSet }: ApproveOptions): string {
  if (publishAt) return `goes live on ${fullTime(publishAt)}`;
  return targetSet ? 'is approved and held' : 'was approved and published';
}

export function Verdicts({ item, onNext }: { item: Item; onNext: () => Promise<void> }): ReactNode {
  const navigate = useNavigate();
  const notify = useNotify();
  const action = useAction();
  const steps = useSteps(onNext);
  const { dialog, open, close } = useDialog();
  const possible = stepsOpenTo(item);
  const waiting = item.status === 'submitted';

  async function approve(options: ApproveOptions): Promise<void> {
    try {
      await api.call('POST /api/items/:id/moderate/approve', {
        params: { id: item.id },
        body: { ...options, version: item.version },
      });
    } catch (error) {
      if (!hasStatus(error, 409) || error.problem.code !== 'stale_base') throw error;
      return askToForce(options);
    }
    notify(`“${item.title}” ${outcome(options)}.`);
    await onNext();
  }

  function askToForce(options: ApproveOptions): void {
    const ask = (
      <FormDialog
        title="The published page has changed"
        action="Approve anyway"
        danger
        onSubmit={() => approve({ ...options, force: true })}
        onClose={close}
      >
        <p>
          Another version went live after this draft was opened. Approving replaces it, as the diff shows.
        </p>
      </FormDialog>
    );
    // The dialog that led here has to close first.
    setTimeout(() => open(ask));
  }

  return (
    <>
      {BUTTONS.filter((name) => possible.includes(name)).map((name) => (
        <Button
          key={name}
          size="M"
          variant={name === 'publish' ? 'default' : 'tertiary'}
          onClick={() => steps.start(name, [item])}
        >
          {STEPS[name].label}
        </Button>
      ))}
      {waiting && (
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
            Approve
          </Button>
        </>
      )}
      <RowMenu
        label="More actions"
        size="M"
        entries={[
          waiting && { label: 'Approve with a note', onSelect: () => steps.start('approve', [item]) },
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
