import { dataPath } from '../../platform/data-folder';
import { freeMegabytes, megabytesFreeIn } from '../../platform/disk';
import { settings } from '../../settings';
import { withClient } from '../database/client';
import { hasAttachmentTable } from './snapshot';

function measure(): Promise<{ database: number; attachments: number }> {
  return withClient(async (client) => {
    const megabytes = async (bytes: string): Promise<number> =>
      (await client.query<{ n: number }>(`SELECT ceil((${bytes}) / 2 ^ 20)::int AS n`)).rows[0]?.n ?? 0;
    return {
      database: await megabytes('pg_database_size(current_database())'),
      attachments: (await hasAttachmentTable(client))
        ? await megabytes('SELECT coalesce(sum(size), 0) FROM attachments')
        : 0,
    };
  });
}

/** What stands in a backup's way, if anything. One that filled the disk would stop the hub that it is meant to protect. */
export async function lackOfRoom(fromCopy: boolean, destination?: string): Promise<string | null> {
  const { database, attachments } = await measure();
  const working = 2 * database + settings.TECHDOCS_MIN_FREE_MB;
  if (fromCopy && freeMegabytes() < working) return `A backup needs ${working} MB free in ${dataPath()}.`;
  if (destination === undefined) return null;
  const written = attachments + (destination.startsWith(dataPath()) ? settings.TECHDOCS_MIN_FREE_MB : 0);
  return megabytesFreeIn(destination) < written
    ? `A backup needs over ${written} MB free in ${destination}.`
    : null;
}
