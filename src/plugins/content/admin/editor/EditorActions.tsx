import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { useNotify } from '../../../../panel/api/actions';
import { useDialog } from '../../../../panel/components/Dialog';
import { RowMenu } from '../../../../panel/components/RowMenu';
import { showsDraft, STEPS, stepsOpenTo } from '../../../../panel/items/steps';
import { useSteps } from '../../../../panel/items/use-steps';
import { PATHS, pathTo } from '../../../../panel/paths';
import { useCan } from '../../../../panel/permissions';
import { TemplateDialog } from '../templates/TemplateDialog';
import { MoveDialog } from '../tree/MoveDialog';
import { hasEdits } from './form';
import type { Editing } from './use-editing';

export function EditorActions({
  editing,
  onDiscard,
}: {
  editing: Editing;
  onDiscard: () => void;
}): ReactNode {
  const { draft, state, readOnly, work } = editing;
  const { saved } = state;
  const navigate = useNavigate();
  const notify = useNotify();
  const manages = useCan()('Collections.Manage');
  const { dialog, open: show, close } = useDialog();
  const steps = useSteps((name) => {
    if (name === 'discard') draft.discard();
    return name === 'delete' || (name === 'discard' && !saved?.publishedVersion)
      ? navigate(PATHS.pages)
      : draft.reload();
  });
  const open = saved ? stepsOpenTo(saved) : [];
  const changed = hasEdits(state.edits);
  const submittable = saved && showsDraft(saved) ? open.includes('submit') : !readOnly;

  function submit(): void {
    work('Submitting', async () => {
      await STEPS.submit.one(await draft.save(), '');
      await draft.reload();
      notify('The page is submitted for review.');
    });
  }

  return (
    <>
      {!readOnly && (
        <Button
          variant="tertiary"
          size="M"
          disabled={!changed}
          onClick={() => work('Saving', () => draft.save())}
        >
          Save
        </Button>
      )}
      {submittable && (
        <Button size="M" disabled={!changed && !open.includes('submit')} onClick={submit}>
          Submit for review
        </Button>
      )}
      {saved && open.includes('withdraw') && (
        <Button variant="tertiary" size="M" onClick={() => steps.start('withdraw', [saved])}>
          Withdraw
        </Button>
      )}
      {saved?.status === 'submitted' && open.includes('approve') && (
        <Button
          size="M"
          onClick={() => work('Saving', async () => navigate(pathTo('review', (await draft.save()).id)))}
        >
          Review
        </Button>
      )}
      {saved && (
        <RowMenu
          label="More actions"
          size="M"
          entries={[
            (saved.status === 'published' || Boolean(saved.publishedVersion)) && {
              label: 'Read the published page',
              onSelect: () => window.location.assign(saved.url),
            },
            saved.can.includes('history') && {
              label: 'History',
              onSelect: () => navigate(pathTo('history', saved.id)),
            },
            manages && {
              label: 'Move to…',
              onSelect: () =>
                show(
                  <MoveDialog
                    collectionId={saved.collectionId}
                    subject={saved}
                    onMoved={() => draft.reload()}
                    onClose={close}
                  />,
                ),
            },
            manages && {
              label: 'Save as a template',
              onSelect: () => {
                const { title: name, description, markdown, tags } = state.form;
                show(
                  <TemplateDialog
                    collectionId={saved.collectionId}
                    template={{ name, description, markdown, tags }}
                    onClose={close}
                  />,
                );
              },
            },
            changed && { label: 'Discard unsaved changes', onSelect: onDiscard },
            ...steps.entriesFor(saved, ['submit', 'withdraw', 'approve', 'return', 'reject']),
          ]}
        />
      )}
      {steps.dialog}
      {dialog}
    </>
  );
}
