import { errorMessage } from '../platform/operator-error';

/** Past this, the process ends whatever is still closing. The database recovers from its log. */
const PATIENCE_MS = 30_000;

const cleanups: (() => Promise<void> | void)[] = [];
const leaving = new AbortController();

/** Fires when the process has been asked to end. Long work stops at its next safe point. */
export const exitSignal = leaving.signal;

/** Clean-ups run last added, first run. */
export function onExit(cleanup: () => Promise<void> | void): void {
  cleanups.push(cleanup);
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

/** For when Strapi's own command ends the process. */
export async function cleanUp(): Promise<void> {
  leaving.abort();
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
    try {
      await cleanup();
    } catch (error) {
      console.error(`While stopping: ${errorMessage(error)}`);
    }
  }
}

export async function exit(code: number): Promise<void> {
  if (exitSignal.aborted) return;
  setTimeout(() => process.exit(code || 1), PATIENCE_MS).unref();
  await cleanUp();
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}
