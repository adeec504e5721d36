import { stat } from 'node:fs/promises';
import type { Context } from 'koa';
import { backupRoutes, type BackupStatus } from '../../../contracts/backups';
import type { Actor } from '../../../contracts/roles';
import { backupName, scheduledBackups } from '../../../platform/backups';
import { db, isEmbedded, sql } from '../../../platform/db';
import { clientLeft } from '../../../platform/http/connection';
import { sendDownload } from '../../../platform/http/download';
import { handle } from '../../../platform/http/endpoint';
import { newId } from '../../../platform/ids';
import { conflict, forbidden } from '../../../platform/problem';
import { settings } from '../../../settings';
import { recordChange } from '../../access/server';

export interface BackupSource {
  obstacle(): Promise<string | null>;
  stream(signal: AbortSignal): AsyncGenerator<Buffer>;
}

const IN_APP =
  "The hub is a part of this Strapi app. Back it up with the app's database, together with the hub's data folder.";
const BUSY = 'A backup is being downloaded. Try again when it has ended.';

let source: BackupSource | undefined;
let isBusy = false;

/** Only a hub that runs by itself can be backed up as a whole. */
export function offerBackups(offered: BackupSource): void {
  source = offered;
}

async function backupStatus(): Promise<BackupStatus> {
  const sizes = await db.one<Pick<BackupStatus, 'databaseBytes' | 'attachments' | 'attachmentBytes'>>(sql`
    SELECT pg_database_size(current_database()) AS database_bytes, count(*) AS attachments,
      coalesce(sum(size), 0)::bigint AS attachment_bytes FROM attachments`);
  const [latest] = await scheduledBackups();
  const latestAt = latest === undefined ? undefined : (await stat(latest).catch(() => undefined))?.mtime;
  const { TECHDOCS_BACKUP_HOURS: hours, TECHDOCS_BACKUP_KEEP: kept } = settings;
  return {
    ...(sizes ?? { databaseBytes: 0, attachments: 0, attachmentBytes: 0 }),
    running: isBusy,
    obstacle: source ? await source.obstacle() : IN_APP,
    automatic: isEmbedded() && kept > 0 ? { hours, kept, latestAt: latestAt?.toISOString() ?? null } : null,
  };
}

async function* audited(actor: Actor, name: string, chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const change = { kind: 'backup', refId: newId(), operation: 'download', snapshot: { name } };
  await db.transaction(() => recordChange(actor, change));
  yield* chunks;
}

async function sendBackup(ctx: Context, actor: Actor): Promise<void> {
  if (actor.readOnly)
    throw forbidden('A backup holds the secret that signs every token, so a read-only key cannot fetch it.');
  // A link on another site would bring the cookie along.
  if (
    ['cross-site', 'same-site'].includes(ctx.get('Sec-Fetch-Site')) &&
    actor.via !== 'key' &&
    !ctx.get('Authorization')
  )
    throw forbidden("Start a backup from the hub's own panel.");
  if (!source) throw conflict('no_backups', IN_APP);
  const obstacle = await source.obstacle();
  if (obstacle) throw conflict('no_room', obstacle);
  if (isBusy) throw conflict('backup_running', BUSY);
  isBusy = true;
  try {
    const name = backupName('techdocs');
    const chunks = audited(actor, name, source.stream(clientLeft(ctx)));
    await sendDownload(ctx, { name, type: 'application/x-tar' }, chunks);
  } finally {
    isBusy = false;
  }
}

export const backupEndpoints = [
  handle(backupRoutes.status, backupStatus),
  handle(backupRoutes.download, ({ ctx, actor }) => sendBackup(ctx, actor)),
];
