import { Presets, SingleBar } from 'cli-progress';
import type { Watcher } from '../plugins/transfer/server';
import { exitSignal, onExit } from '../standalone/exit';

const LOG_EVERY_MS = 10_000;

/** Runs long work under a progress bar on standard error. At exit, the work gets to finish its batch. */
export async function withProgress<T>(
  verb: string,
  work: (watcher: Watcher) => Promise<T>,
  unit = 'pages',
): Promise<T> {
  const bar = new SingleBar(
    {
      format: `${verb} {bar} {value}/{total} ${unit}, {eta_formatted} left`,
      stream: process.stderr,
      linewrap: true,
      etaBuffer: 100,
    },
    Presets.shades_classic,
  );
  let started = false;
  let logged = Date.now();
  const running = work({
    signal: exitSignal,
    onProgress({ done, total }) {
      if (!started) bar.start(total, done);
      started = true;
      bar.update(done);
      if (process.stderr.isTTY || Date.now() - logged < LOG_EVERY_MS) return;
      logged = Date.now();
      console.error(`${verb} ${done}/${total} ${unit}`);
    },
  }).finally(() => bar.stop());
  onExit(() =>
    running.then(
      () => undefined,
      () => undefined,
    ),
  );
  return running;
}
