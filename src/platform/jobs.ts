import PgBoss from 'pg-boss';
import { completeJobs, failJobsById } from 'pg-boss/src/plans';
import type { Status } from '../contracts/service';
import { db, isEmbedded, sql, withConnection } from './db';
import { JOB_TYPES } from './db/rows';
import { HEARTBEAT_MS, reviveJobs, withHeartbeat } from './job-heartbeat';
import { log } from './log';
import { jobRuns } from './metrics';
import { repeat } from './repeat';

interface JobDefinition<Data> {
  name: string;
  /** Must be safe to repeat: a job whose process died runs again. `signal` fires at shutdown. */
  run(data: Data, context: { signal: AbortSignal; lastAttempt: boolean }): Promise<void>;
  /** Retries back off, starting at two seconds. */
  retries?: number;
  /** After this long, a run counts as dead. */
  timeoutSeconds?: number;
  /** At most one waits for each `key`; further ones are dropped. */
  coalesce?: boolean;
  /** Also runs on this schedule, in UTC, with empty data. */
  cron?: string;
}

export interface Job<Data> extends JobDefinition<Data> {
  /** Inside a transaction, the job exists only if that commits. */
  enqueue(data: Data, options?: { startAfter?: Date; key?: string; priority?: number }): Promise<void>;
}

export const JOB_SCHEMA = 'pgboss';
const DEFAULT_RETRIES = 5;
/** One statement looks for work in all queues. Each worker's own look is a dear one, and only a safety net. */
const LOOK_EVERY = { allMs: 2000, ownSeconds: 60 };
const ENDS_A_JOB = [completeJobs(JOB_SCHEMA), failJobsById(JOB_SCHEMA)];

let boss: PgBoss | undefined;
const workers = new Map<string, string>();
let working = false;
const stopping = new AbortController();

function queue(): PgBoss {
  if (!boss) throw new Error('The job queue is not open.');
  return boss;
}

function wake(name: string): void {
  const worker = workers.get(name);
  if (worker) queue().notifyWorker(worker);
}

export function defineJob<Data extends object>(definition: JobDefinition<Data>): Job<Data> {
  const { name } = definition;
  return {
    ...definition,
    async enqueue(data, { key, ...options } = {}): Promise<void> {
      await queue().send(name, data, { ...options, ...(key && { singletonKey: key }) });
      db.afterCommit(() => wake(name));
    },
  };
}

function runStatement(text: string, values: unknown[]): Promise<{ rows: unknown[] }> {
  return withConnection(async (connection) => {
    try {
      return await connection.query({ text, values, types: JOB_TYPES });
    } catch (error) {
      // Some of pg-boss's scripts open their own transaction, on a connection that others use next.
      if (!db.inTransaction()) await connection.query('ROLLBACK').catch(() => undefined);
      throw error;
    }
  });
}

function reportUnreachable(error: unknown): void {
  log.warn({ err: error }, 'The job queue could not reach the database');
}

/** pg-boss does not await the statement that ends a job, so its failure would end the process. The job runs again instead. */
async function executeSql(text: string, values: unknown[]): Promise<{ rows: unknown[] }> {
  try {
    return await runStatement(text, values);
  } catch (error) {
    if (!ENDS_A_JOB.includes(text)) throw error;
    log.error({ err: error }, 'Background work failed');
    return { rows: [{ count: 0 }] };
  }
}

/** Only a process that `serves` keeps the schedules and the queue's upkeep. */
async function connect(serves: boolean): Promise<PgBoss> {
  const opened = new PgBoss({
    db: { executeSql },
    schema: JOB_SCHEMA,
    supervise: serves,
    schedule: serves,
    maintenanceIntervalSeconds: 30,
  });
  opened.on('error', reportUnreachable);
  return opened.start();
}

/** Lets this process enqueue. */
export async function openJobs(jobs: readonly Job<never>[]): Promise<void> {
  boss = await connect(false);
  for (const job of jobs) {
    const options: PgBoss.Queue = {
      name: job.name,
      policy: job.coalesce ? 'short' : 'standard',
      retryLimit: job.retries ?? DEFAULT_RETRIES,
      retryDelay: 2,
      retryBackoff: true,
      expireInSeconds: job.timeoutSeconds ?? 120,
    };
    await boss.createQueue(job.name, options);
    await boss.updateQueue(job.name, options);
  }
}

async function work(job: Job<never>, taken: PgBoss.JobWithMetadata<never>): Promise<void> {
  try {
    await job.run(taken.data, { signal: stopping.signal, lastAttempt: taken.retryCount >= taken.retryLimit });
  } catch (error) {
    jobRuns.inc({ queue: job.name, outcome: 'failed' });
    if (!stopping.signal.aborted) log.warn({ err: error, job: job.name }, 'A job failed');
    throw error;
  }
  jobRuns.inc({ queue: job.name, outcome: 'done' });
  // A busy queue is drained without waiting for the next poll.
  wake(job.name);
}

/** For jobs that another process has queued, and those whose time has come. */
async function wakeForDueJobs(): Promise<void> {
  const due = await db.column<string>(
    sql`SELECT name FROM pgboss.queue q WHERE EXISTS (
      SELECT FROM pgboss.job j WHERE j.name = q.name AND j.state < 'active' AND j.start_after < now() OFFSET 0)`,
    { prepared: true },
  );
  due.forEach(wake);
}

export async function startWorkers(jobs: readonly Job<never>[]): Promise<void> {
  const idle = queue();
  boss = await connect(true);
  await idle.stop({ close: false, graceful: false });
  await reviveJobs(queue());
  if (!isEmbedded()) {
    const timer = setInterval(() => void reviveJobs(queue()).catch(reportUnreachable), HEARTBEAT_MS);
    stopping.signal.addEventListener('abort', () => clearInterval(timer));
  }
  for (const job of jobs) {
    if (job.cron) await queue().schedule(job.name, job.cron, {});
    const id = await queue().work<never>(
      job.name,
      { includeMetadata: true, pollingIntervalSeconds: LOOK_EVERY.ownSeconds },
      async (taken) => {
        for (const one of taken) await withHeartbeat(one, () => work(job, one));
      },
    );
    workers.set(job.name, id);
  }
  const failure = 'The job queue could not be read';
  stopping.signal.addEventListener('abort', repeat({ everyMs: LOOK_EVERY.allMs, failure }, wakeForDueJobs));
  working = true;
}

/** For /readyz. It throws before the workers have started and once they stop. */
export function checkWorkers(): string {
  if (!working) throw new Error('The job workers are not running.');
  return 'ok';
}

export async function closeJobs(): Promise<void> {
  working = false;
  stopping.abort();
  workers.clear();
  await boss?.stop({ close: false, graceful: true, wait: true, timeout: 5000 });
}

/** Counts by queue: of the jobs whose data names `tenantId`, or of all when it is null. */
export function jobCounts(tenantId: string | null): Promise<Status['jobs']> {
  return db.rows(sql`
    SELECT q.name,
      count(*) FILTER (WHERE j.state IN ('created', 'retry')) AS waiting,
      count(*) FILTER (WHERE j.state = 'active') AS active,
      count(*) FILTER (WHERE j.state = 'failed') AS failed
    FROM pgboss.queue q
    LEFT JOIN pgboss.job j ON j.name = q.name AND (${tenantId}::text IS NULL OR j.data->>'tenantId' = ${tenantId})
    WHERE NOT starts_with(q.name, '__')
    GROUP BY q.name ORDER BY q.name`);
}
