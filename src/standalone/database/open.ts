import { dataPath } from '../../platform/data-folder';
import { isEmbedded } from '../../platform/db/connection';
import { OperatorError } from '../../platform/operator-error';
import { onExit } from '../exit';
import { type EmbeddedDatabase, startEmbedded } from './embedded';

/** A command that opened the embedded database keeps it open this long for others that have joined. */
const JOINED_GRACE_MS = 20_000;

let opening: Promise<EmbeddedDatabase | null | undefined> | undefined;
let graceMs = JOINED_GRACE_MS;

/** Starts the embedded database, or joins that of a running hub. Asking again does nothing more. */
export async function openDatabase(): Promise<void> {
  if (!opening) {
    opening = isEmbedded() ? startEmbedded() : Promise.resolve(undefined);
    onExit(async () => (await opening?.catch(() => null))?.close(graceMs));
  }
  await opening;
}

/** One hub alone may serve from an embedded database. */
export async function claimDatabase(): Promise<void> {
  graceMs = 0;
  await openDatabase();
  if ((await opening) !== null) return;
  throw new OperatorError(
    `The data folder ${dataPath()} is in use by another hub or a command. Stop that one, or set TECHDOCS_DATA to another folder.`,
  );
}
