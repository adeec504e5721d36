import type { ReactNode } from 'react';
import { useAnswer } from '../../../panel/api/queries';
import { Card, Figures } from '../../../panel/components/Card';
import { DataTable } from '../../../panel/components/DataTable';
import { Label } from '../../../panel/components/Label';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Progress } from '../../../panel/components/Progress';
import { Empty, Loaded } from '../../../panel/components/states';
import { inWords } from '../../../panel/format';
import type { AttachmentStatus, Status } from '../../../contracts/service';

const POLL_MS = 3000;

function milliseconds(value: number): string {
  return `${value.toLocaleString('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 })} ms`;
}

function Index({ model, done, pending, failed }: NonNullable<Status['embeddings']>): ReactNode {
  const label =
    failed > 0 ? (
      <Label tone="danger">Incomplete</Label>
    ) : pending > 0 ? (
      <Label tone="info">Indexing</Label>
    ) : (
      <Label tone="success">Up to date</Label>
    );
  return (
    <Card title="Search index" action={model ? label : <Label>Keywords only</Label>}>
      <Figures figures={{ Embedded: done, Pending: pending, Failed: failed }} />
      {pending > 0 && <Progress label="Embedded so far" done={done} total={done + pending + failed} />}
      <p className="hub-muted">
        Keyword search of pages is always current.
        {model && ` Search by meaning uses ${model}, and catches up in the background.`}
      </p>
    </Card>
  );
}

function Attachments({ done, pending, failed, incomplete }: AttachmentStatus): ReactNode {
  return (
    <Card title="Text of attachments">
      <Figures figures={{ Read: done, Waiting: pending, Unreadable: failed }} />
      {pending > 0 && <Progress label="Read so far" done={done + failed} total={done + pending + failed} />}
      {incomplete.length > 0 && (
        <DataTable
          label="Files that are not searched in full"
          rows={incomplete}
          columns={[
            { name: 'File', cell: ({ name }) => name },
            { name: 'Page', cell: ({ title }) => title },
            { name: 'Reason', cell: ({ reason }) => reason },
          ]}
        />
      )}
    </Card>
  );
}

function Jobs({ jobs }: Pick<Status, 'jobs'>): ReactNode {
  if (jobs.length === 0) return <Empty title="No job is waiting or running" />;
  return (
    <DataTable
      label="Jobs"
      rows={jobs}
      columns={[
        { name: 'Queue', cell: ({ name }) => inWords(name) },
        { name: 'Waiting', kind: 'number', cell: ({ waiting }) => waiting },
        { name: 'Running', kind: 'number', cell: ({ active }) => active },
        {
          name: 'Failed',
          kind: 'number',
          cell: ({ failed }) => (failed > 0 ? <Label tone="danger">{failed}</Label> : 0),
        },
      ]}
    />
  );
}

function Latency({ latency = [] }: Pick<Status, 'latency'>): ReactNode {
  if (latency.length === 0) return <Empty title="No request has been timed yet" />;
  return (
    <DataTable
      label="Response times"
      rows={latency.toSorted((a, b) => b.count - a.count)}
      keyOf={({ route }) => route}
      columns={[
        { name: 'Route', cell: ({ route }) => <span className="hub-code">{route}</span> },
        { name: 'Requests', kind: 'number', cell: ({ count }) => count.toLocaleString('en') },
        { name: 'p50', kind: 'number', cell: ({ p50 }) => milliseconds(p50) },
        { name: 'p95', kind: 'number', cell: ({ p95 }) => milliseconds(p95) },
      ]}
    />
  );
}

export default function StatusPage(): ReactNode {
  const status = useAnswer('GET /api/admin/status', {}, { refreshInterval: POLL_MS });
  return (
    <PageFrame
      title="Status"
      subtitle="The search index, background jobs and response times, as they change."
    >
      <Loaded query={status}>
        {({ embeddings, attachments, jobs, latency }) => (
          <>
            {embeddings && <Index {...embeddings} />}
            {attachments && <Attachments {...attachments} />}
            <h2 className="hub-heading">Jobs</h2>
            <div className="hub-sheet">
              <Jobs jobs={jobs} />
            </div>
            <div>
              <h2 className="hub-heading">Response times</h2>
              <p className="hub-muted">
                Of the latest requests to this process. Half took at most p50, and 95 in 100 at most p95.
              </p>
            </div>
            <div className="hub-sheet">
              <Latency latency={latency} />
            </div>
          </>
        )}
      </Loaded>
    </PageFrame>
  );
}
