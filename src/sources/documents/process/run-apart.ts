import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { LIMITS } from '../../../contracts/limits';
import { DocumentError, megabytes, pastLimit } from '../document-error';
import { type Answer, OUT_OF_MEMORY, type Request } from './messages';
import type { Tasks } from './tasks';

const IDLE_MS = 10_000;
/** Below the cap, so that garbage is collected before the watchdog counts it. */
const HEAP_MB = Math.round((LIMITS.documentMemoryBytes / 2 ** 20) * 0.7);

let idle: { child: ChildProcess; timer: NodeJS.Timeout } | undefined;
let queue: Promise<unknown> = Promise.resolve();

function start(): ChildProcess {
  const { NODE_OPTIONS, SystemRoot } = process.env;
  const child = fork(require.resolve('./main'), {
    execArgv: [`--max-old-space-size=${HEAP_MB}`, '--disallow-code-generation-from-strings'],
    // It reads strangers' files, and so gets none of the hub's secrets.
    env: { NODE_OPTIONS, SystemRoot, DISABLE_SYSTEM_FONTS_LOAD: '1' },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  // Only the timer of a task under way keeps the caller's process alive.
  for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();
  return child.on('error', () => undefined);
}

function take(): ChildProcess {
  const waiting = idle;
  idle = undefined;
  clearTimeout(waiting?.timer);
  return waiting?.child.connected && !waiting.child.killed ? waiting.child : start();
}

function ask(child: ChildProcess, request: Request): Promise<Answer> {
  let log = '';
  let stop = (): void => undefined;
  return new Promise<Answer>((resolve, reject) => {
    const note = (chunk: Buffer): void => void (log = (log + chunk.toString()).slice(-20_000));
    const ended = (code: number | null, signal: string | null): void =>
      reject(
        log.includes(OUT_OF_MEMORY)
          ? pastLimit(`reading it takes more than ${megabytes(LIMITS.documentMemoryBytes)} of memory`)
          : new Error(`The process that read the file ended early (${signal ?? code})`),
      );
    const timer = setTimeout(
      () => reject(pastLimit(`reading it takes more than ${LIMITS.documentSeconds} s`)),
      LIMITS.documentSeconds * 1000,
    );
    child.stderr?.on('data', note);
    child.on('message', resolve).on('close', ended).on('error', reject).send(request);
    stop = () => {
      clearTimeout(timer);
      child.stderr?.off('data', note);
      child.off('message', resolve).off('close', ended).off('error', reject);
    };
  }).finally(() => stop());
}

async function run(request: Request): Promise<unknown> {
  const child = take();
  const end = (): boolean => child.kill('SIGKILL');
  const answer = await ask(child, request).catch((error: unknown) => {
    end();
    throw error;
  });
  if (answer.isSpent) end();
  else idle = { child, timer: setTimeout(end, IDLE_MS).unref() };
  if ('result' in answer) return answer.result;
  const { fault, message, code } = answer;
  throw fault ? new DocumentError(fault, message) : Object.assign(new Error(message), { code });
}

/**
 * Runs a task in the document process, one at a time, under limits of time and memory. A thread would not do:
 * its limits leave out buffers, which is where a compressed stream unpacks to.
 */
export function runApart<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const result = queue.then(() => run({ task, input }));
  queue = result.catch(() => undefined);
  return result as Promise<Awaited<ReturnType<Tasks[Name]>>>;
}
