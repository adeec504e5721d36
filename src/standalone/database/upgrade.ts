import path from 'node:path';
import type { Client } from 'pg';
import { BACKUP_FOLDER, backupName } from '../../platform/backups';
import { dataFolder } from '../../platform/data-folder';
import { DATA_FORMAT, refuseNewerFormat, storedFormat, storeFormat } from '../../platform/db/format';

/** Runs before Strapi changes any table. Newer data is refused, and older data is backed up. */
export async function prepareFormat(client: Client): Promise<void> {
  const format = await storedFormat(client);
  if (format === DATA_FORMAT) return;
  if (format !== null) {
    refuseNewerFormat(format, 'The database');
    const file = path.join(dataFolder(BACKUP_FOLDER), backupName(`format-${format}`));
    console.error(`Upgrading the data from format ${format} to ${DATA_FORMAT}, after a backup to ${file}`);
    const { writeBackup } = await import('../backup/write-backup');
    await writeBackup(file, { fromCopy: false });
  }
  await storeFormat(client);
}
