import { stat } from 'node:fs/promises';
import { publicUrl, settings } from '../../../settings';
import { scheduledBackups } from '../../../platform/backups';
import { dataFolder } from '../../../platform/data-folder';
import { db, isEmbedded, sql } from '../../../platform/db';
import { freeMegabytes } from '../../../platform/disk';
import { jobCounts } from '../../../platform/jobs';
import type { Finding } from '../../../platform/plugin';
import { hubVersion } from '../../../platform/version';
import { examineStorage } from './storage/examine';

async function database(): Promise<Finding> {
  const [about] = await db.column<string>(sql`
    SELECT concat_ws(', ',
      'Postgres ' || split_part(current_setting('server_version'), ' ', 1),
      (SELECT 'pgvector ' || extversion FROM pg_extension WHERE extname = 'vector'),
      pg_size_pretty(pg_database_size(current_database())))`);
  return { level: 'ok', subject: 'database', message: `${isEmbedded() ? 'embedded' : 'server'}, ${about}` };
}

async function folder(): Promise<Finding> {
  const path = dataFolder();
  const isShared = process.platform !== 'win32' && ((await stat(path)).mode & 0o077) !== 0;
  return isShared
    ? {
        level: 'warn',
        subject: 'data folder',
        message: `${path} is open to other users. Run chmod 700 on it.`,
      }
    : { level: 'ok', subject: 'data folder', message: path };
}

function disk(): Finding {
  const free = freeMegabytes();
  const level = free < settings.TECHDOCS_MIN_FREE_MB ? 'fail' : free < 1024 ? 'warn' : 'ok';
  return { level, subject: 'disk', message: `${(free / 1024).toFixed(1)} GB free` };
}

async function backups(): Promise<Finding> {
  const subject = 'backups';
  if (!isEmbedded())
    return { level: 'ok', subject, message: 'on a server, schedule techdocs backup yourself' };
  if (settings.TECHDOCS_BACKUP_KEEP === 0)
    return { level: 'warn', subject, message: 'turned off by TECHDOCS_BACKUP_KEEP' };
  const [latest] = await scheduledBackups();
  return {
    level: 'ok',
    subject,
    message: `every ${settings.TECHDOCS_BACKUP_HOURS} hours; ${latest ? `the latest is ${latest}` : 'none yet'}`,
  };
}

function address(): Finding {
  const isLocal = /^(127\.|::1$|localhost$)/.test(settings.HOST);
  return isLocal || publicUrl().startsWith('https:')
    ? { level: 'ok', subject: 'address', message: publicUrl() }
    : {
        level: 'warn',
        subject: 'address',
        message: `${publicUrl()} is open to the network without TLS. Put a proxy in front, and set PUBLIC_URL.`,
      };
}

async function jobs(): Promise<Finding> {
  const counts = await jobCounts(null);
  const failed = counts
    .filter((queue) => queue.failed > 0)
    .map((queue) => `${queue.failed} of ${queue.name}`);
  const waiting = counts.reduce((sum, queue) => sum + queue.waiting, 0);
  return failed.length > 0
    ? { level: 'warn', subject: 'jobs', message: `failed: ${failed.join(', ')}. The log has the causes.` }
    : { level: 'ok', subject: 'jobs', message: `${waiting} waiting, none failed` };
}

export async function examineInstallation(): Promise<Finding[]> {
  return [
    {
      level: 'ok',
      subject: 'version',
      message: `TechDocs Hub ${hubVersion()} on Node ${process.versions.node}`,
    },
    await database(),
    await folder(),
    disk(),
    ...(await examineStorage()),
    await backups(),
    address(),
    await jobs(),
  ];
}
