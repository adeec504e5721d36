/**
 * pg-boss gives up on a job only at its time limit, which for an import is hours. A heartbeat in the
 * job's row lets another process take over soon after the one that ran it has died.
 */
import type PgBoss from 'pg-boss';
import { db, isEmbedded, sql } from './db';
import { log } from './log';

export const HEARTBEAT_MS = 10_000;
const SILENT_SECONDS = 60;

export async function withHeartbeat(
  job: { name: string; id: string },
  run: () => Promise<void>,
): Promise<void> {
  if (isEmbedded()) return run();
  const beat = sql`
    UPDATE pgboss.job SET output = jsonb_build_object('aliveAt', now())
    WHERE name = ${job.name} AND id = ${job.id} AND state = 'active'`;
  const timer = setInterval(() => {
    db.run(beat).catch((error: unknown) => log.warn({ err: error, job: job.name }, 'A heartbeat was missed'));
  }, HEARTBEAT_MS);
  try {
    await run();
  } finally {
    clearInterval(timer);
  }
}

/** Queues dead jobs again. No other process works on the embedded database, so at its start all are dead. */
export async function reviveJobs(queue: PgBoss): Promise<void> {
  const isDead = isEmbedded()
    ? sql`true`
    : sql`greatest(started_on, (output->>'aliveAt')::timestamptz) < now() - make_interval(secs => ${SILENT_SECONDS})`;
  const dead = await db.run(
    sql`UPDATE pgboss.job SET started_on = now() - expire_in - interval '1s' WHERE state = 'active' AND ${isDead}`,
  );
  if (dead > 0) await queue.expire();
}
