import { mdiCheckCircleOutline, mdiPencilOutline, mdiPlayOutline, mdiProgressClock } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Workflow } from '../../../contracts/analyses';
import { formatTime } from '../../core/format';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { useLoad } from '../../core/use-load';
import { bareScopes } from '../../scopes/scope';
import { ScopePicker } from '../../scopes/scope-picker';
import { DeleteButton, FormDialog } from '../../ui/form-dialog';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Loaded, Notice } from '../../ui/states';
import { View } from '../../ui/view';
import { AUDIENCE } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { progressText, useProgress } from '../parts/progress';
import { scopeNames } from '../parts/scope-names';
import { stepName } from './steps';
import { WorkflowDialog } from './workflow-dialog';

function RunDialog({
  workflow: { id, defaultScope },
  onClose,
}: {
  workflow: Workflow;
  onClose: () => void;
}): VNode {
  const [scopes, setScopes] = useState(defaultScope);
  async function start(): Promise<void> {
    if (scopes.length === 0) throw new Error('Choose at least one shelf, collection or page.');
    const run = await hub.call('POST /api/workflows/:id/runs', {
      params: { id },
      body: { scopes: bareScopes(scopes) },
    });
    navigate(href(`/workflows/${id}/${run.id}`));
  }
  return (
    <FormDialog title="Run workflow" submit="Start" onSubmit={start} onClose={onClose}>
      <ScopePicker
        label="Run on"
        hint="Shelves, collections or pages."
        scopes={scopes}
        onChange={setScopes}
      />
    </FormDialog>
  );
}

function Runs({ id }: { id: string }): VNode {
  const list = usePaged((query) => hub.list('GET /api/workflows/:id/runs', { params: { id }, query }));
  useProgress(list, list.data?.rows.some(({ status }) => status === 'running') ?? false);
  return (
    <Paged from={list} empty={<p class="description">You have not run it yet.</p>}>
      {(runs) => (
        <ul class="rows">
          {runs.map((run) => (
            <Row
              key={run.id}
              icon={run.status === 'running' ? mdiProgressClock : mdiCheckCircleOutline}
              title={formatTime(run.createdAt)}
              href={href(`/workflows/${id}/${run.id}`)}
              detail={`${scopeNames(run.scopes)} · ${progressText(run)}`}
            />
          ))}
        </ul>
      )}
    </Paged>
  );
}

export function WorkflowPage({ id }: { id: string }): VNode {
  const load = useLoad(() => hub.call('GET /api/workflows/:id', { params: { id } }), []);
  async function remove(): Promise<void> {
    await hub.call('DELETE /api/workflows/:id', { params: { id } });
    navigate(href('/workflows'), { replace: true });
  }
  const actions = (workflow: Workflow): VNode => (
    <>
      {workflow.can.includes('run') && (
        <DialogButton label="Run" icon={mdiPlayOutline}>
          {(close) => <RunDialog workflow={workflow} onClose={close} />}
        </DialogButton>
      )}
      {workflow.can.includes('edit') && (
        <DialogButton label="Edit workflow" look="icon" icon={mdiPencilOutline}>
          {(close) => <WorkflowDialog workflow={workflow} onSaved={load.set} onClose={close} />}
        </DialogButton>
      )}
      {workflow.can.includes('delete') && (
        <DeleteButton name={workflow.name} onDelete={remove}>
          Its runs and their results will be lost.
        </DeleteButton>
      )}
    </>
  );
  return (
    <Loaded from={load}>
      {(workflow) => (
        <View
          title={workflow.name}
          lead={`${scopeNames(workflow.defaultScope) || 'No default scope'} · ${AUDIENCE[workflow.visibility]}`}
          back={{ href: href('/workflows'), label: 'Workflows' }}
          actions={actions(workflow)}
        >
          {workflow.description && (
            <p class="description" dir="auto">
              {workflow.description}
            </p>
          )}
          {!workflow.can.includes('run') && (
            <Notice>It uses assists, which your role does not include.</Notice>
          )}
          <h2 class="section-title">Steps</h2>
          <ol class="step-list">
            {workflow.steps.map((step, index) => (
              <li key={index}>
                <span dir="auto">{stepName(step)}</span>
                {step.kind === 'prompt' && (
                  <small>{step.perItem ? 'Asked of each page' : 'Asked of all pages together'}</small>
                )}
              </li>
            ))}
          </ol>
          <h2 class="section-title">Your runs</h2>
          <Runs id={id} />
        </View>
      )}
    </Loaded>
  );
}
