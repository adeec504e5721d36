import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { settings } from '../../settings';
import { BACKUP_FOLDER, backupName, scheduledBackups } from '../../platform/backups';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { log } from '../../platform/log';
import { DATABASE_FOLDER } from '../database/embedded';
import { exitSignal, onExit } from '../exit';
import { writeBackup } from './write-backup';

const PERIOD_MS = settings.TECHDOCS_BACKUP_HOURS * 3_600_000;
const CHECK_MS = Math.min(PERIOD_MS, 60_000);
const RETRY_MS = Math.min(PERIOD_MS, 3_600_000);

/** By age, not by the hour of the day, so that a machine that sleeps at night is backed up too. */
async function isDue(): Promise<boolean> {
  const [latest] = await scheduledBackups();
  const { mtimeMs } = await stat(latest ?? dataPath(DATABASE_FOLDER, 'PG_VERSION'));
  return Date.now() - mtimeMs >= PERIOD_MS;
}

async function backUp(): Promise<void> {
  const folder = dataFolder(BACKUP_FOLDER);
  const cutShort = (await readdir(folder)).filter((name) => /^auto-.*\.partial$/.test(name));
  for (const name of cutShort) await rm(path.join(folder, name));
  const file = path.join(folder, backupName('auto'));
  await writeBackup(file, { fromCopy: true });
  for (const old of (await scheduledBackups()).slice(settings.TECHDOCS_BACKUP_KEEP)) await rm(old);
  log.info({ file }, 'Backed up');
}

async function keepBackingUp(): Promise<void> {
  for (let pause = CHECK_MS; await sleep(pause, true, { signal: exitSignal }).catch(() => false);) {
    pause = CHECK_MS;
    try {
      if (await isDue()) await backUp();
    } catch (error) {
      if (!exitSignal.aborted) log.error({ err: error }, 'The scheduled backup failed');
      pause = RETRY_MS;
    }
  }
}

/** The embedded database never calls fsync, so a power cut can damage it. */
export function scheduleBackups(): void {
  if (settings.TECHDOCS_BACKUP_KEEP === 0) return;
  const running = keepBackingUp();
  onExit(() => running);
}
