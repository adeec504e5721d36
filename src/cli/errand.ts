import type { Watcher } from '../plugins/transfer/server';
import type { ErrandName, Errands } from '../standalone/errands/protocol';
import { sendErrand } from '../standalone/errands/send';
import { exitSignal } from '../standalone/exit';
import { hostApp } from './host-app';

const UNWATCHED: Watcher = { signal: exitSignal, onProgress: () => undefined };

/** Has a hub that is running do it, which answers at once; or null. */
export async function askRunningHub<Name extends ErrandName>(
  name: Name,
  input: Errands[Name]['input'],
  watcher = UNWATCHED,
): Promise<{ output: Errands[Name]['output'] } | null> {
  return hostApp() ? null : sendErrand(name, input, watcher);
}

/** The same, but with no such hub it loads one. That takes seconds, so not even its code is read until then. */
export async function doErrand<Name extends ErrandName>(
  name: Name,
  input: Errands[Name]['input'],
): Promise<Errands[Name]['output']> {
  const done = await askRunningHub(name, input);
  if (done) return done.output;
  const [{ openHub }, { runErrand }] = await Promise.all([
    import('./hub'),
    import('../standalone/errands/errands'),
  ]);
  await openHub({ serves: false });
  return runErrand(name, input, UNWATCHED);
}
