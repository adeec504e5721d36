import { mdiSitemapOutline } from '@mdi/js';
import type { VNode } from 'preact';
import type { WorkflowRun } from '../../../contracts/analyses';
import { formatTime } from '../../core/format';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { useLoad } from '../../core/use-load';
import { DeleteButton } from '../../ui/form-dialog';
import { Paged, usePaged } from '../../ui/pager';
import { Empty, Loaded } from '../../ui/states';
import { View } from '../../ui/view';
import { Answer, Shortfalls } from '../parts/answer';
import { ProgressBar, useProgress } from '../parts/progress';
import { scopeNames } from '../parts/scope-names';
import { stepName } from './steps';

function Results({ run }: { run: WorkflowRun }): VNode {
  const params = { id: run.workflowId, runId: run.id };
  const list = usePaged(
    (query) => hub.list('GET /api/workflows/:id/runs/:runId/results', { params, query }),
    [run.progress.done],
  );
  return (
    <Paged
      from={list}
      empty={
        <Empty icon={mdiSitemapOutline} title="No results" text="This run has no page that is open to you." />
      }
    >
      {(results) => (
        <>
          <Shortfalls outcomes={results} />
          {run.steps.map((step, index) => {
            const own = results.filter((result) => result.step === index);
            return (
              own.length > 0 && (
                <section key={index}>
                  <h2 class="section-title" dir="auto">
                    {index + 1}. {stepName(step)}
                  </h2>
                  {own.map((result) => (
                    <div key={result.item?.itemId} class="card run-result">
                      {result.item && (
                        <h3>
                          <a href={result.item.url} dir="auto">
                            {result.item.title}
                          </a>
                        </h3>
                      )}
                      <Answer outcome={result} />
                    </div>
                  ))}
                </section>
              )
            );
          })}
        </>
      )}
    </Paged>
  );
}

export function RunPage({ id, runId }: { id: string; runId: string }): VNode {
  const params = { id, runId };
  const workflow = useLoad(() => hub.call('GET /api/workflows/:id', { params: { id } }), []).data;
  const load = useLoad(() => hub.call('GET /api/workflows/:id/runs/:runId', { params }), []);
  useProgress(load, load.data?.status === 'running');
  async function remove(): Promise<void> {
    await hub.call('DELETE /api/workflows/:id/runs/:runId', { params });
    navigate(href(`/workflows/${id}`), { replace: true });
  }
  return (
    <Loaded from={load}>
      {(run) => (
        <View
          title="Results"
          lead={formatTime(run.createdAt)}
          back={{ href: href(`/workflows/${id}`), label: workflow?.name ?? 'Workflow' }}
          actions={
            <DeleteButton name="this run" onDelete={remove}>
              It stops, and its results will be lost.
            </DeleteButton>
          }
        >
          <p class="description">Run on: {scopeNames(run.scopes)}</p>
          <ProgressBar of={run} />
          <Results run={run} />
        </View>
      )}
    </Loaded>
  );
}
