import { mdiPlus, mdiSitemapOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { counted } from '../../core/format';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import type { ViewProps } from '../../shell/view';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty } from '../../ui/states';
import { View } from '../../ui/view';
import { AUDIENCE } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { RunPage } from './run-page';
import { WorkflowDialog } from './workflow-dialog';
import { WorkflowPage } from './workflow-page';

function WorkflowList(): VNode {
  const list = usePaged((query) => hub.list('GET /api/workflows', { query }));
  const add = (
    <DialogButton label="New workflow" icon={mdiPlus}>
      {(close) => <WorkflowDialog onSaved={({ id }) => navigate(href(`/workflows/${id}`))} onClose={close} />}
    </DialogButton>
  );
  return (
    <View
      title="Workflows"
      lead="Save the prompts that you use often, and run them on any pages."
      actions={add}
    >
      <Paged
        from={list}
        empty={
          <Empty
            icon={mdiSitemapOutline}
            title="No workflows yet"
            text="For example, ask each release note what breaks on upgrading."
          />
        }
      >
        {(workflows) => (
          <ul class="rows">
            {workflows.map(({ id, name, description, steps, visibility }) => (
              <Row
                key={id}
                icon={mdiSitemapOutline}
                title={name}
                href={href(`/workflows/${id}`)}
                detail={[counted(steps.length, 'step'), AUDIENCE[visibility], description]
                  .filter(Boolean)
                  .join(' · ')}
              />
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}

export function WorkflowsView({ rest: [id, runId] }: ViewProps): VNode {
  if (!id) return <WorkflowList />;
  return runId ? <RunPage key={runId} id={id} runId={runId} /> : <WorkflowPage key={id} id={id} />;
}
