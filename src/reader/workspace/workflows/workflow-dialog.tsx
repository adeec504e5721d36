import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Workflow } from '../../../contracts/analyses';
import { LIMITS } from '../../../contracts/limits';
import { hub } from '../../core/hub';
import { bareScopes } from '../../scopes/scope';
import { ScopePicker } from '../../scopes/scope-picker';
import { Check, Field, type Fields } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';
import { chosenVisibility } from '../parts/audience';
import { NEW_STEP, StepsEditor } from './steps';

interface WorkflowDialogProps {
  workflow?: Workflow;
  onSaved: (workflow: Workflow) => void;
  onClose: () => void;
}

export function WorkflowDialog({ workflow, onSaved, onClose }: WorkflowDialogProps): VNode {
  const [steps, setSteps] = useState(workflow?.steps ?? [NEW_STEP]);
  const [scopes, setScopes] = useState(workflow?.defaultScope ?? []);
  async function save(field: Fields): Promise<void> {
    const body = {
      name: field('name'),
      description: field('description'),
      visibility: chosenVisibility(field),
      steps,
      defaultScope: bareScopes(scopes),
    };
    onSaved(
      await (workflow
        ? hub.call('PATCH /api/workflows/:id', { params: { id: workflow.id }, body })
        : hub.call('POST /api/workflows', { body })),
    );
  }
  return (
    <FormDialog
      title={workflow ? 'Edit workflow' : 'New workflow'}
      submit={workflow ? 'Save' : 'Create'}
      onSubmit={save}
      onClose={onClose}
    >
      <Field label="Name">
        <input name="name" required maxLength={LIMITS.nameLength} defaultValue={workflow?.name} />
      </Field>
      <Field label="Description (optional)">
        <input name="description" maxLength={LIMITS.descriptionLength} defaultValue={workflow?.description} />
      </Field>
      <ScopePicker
        label="Default scope (optional)"
        hint="Shelves, collections or pages. A run can choose others."
        scopes={scopes}
        onChange={setScopes}
      />
      <StepsEditor steps={steps} onChange={setSteps} />
      <Check name="open" checked={workflow?.visibility === 'tenant'}>
        Open to all members, who run it on what they can read
      </Check>
    </FormDialog>
  );
}
