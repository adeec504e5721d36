import { once } from 'node:events';
import net from 'node:net';
import { createInterface } from 'node:readline';
import { OperatorError } from '../../platform/operator-error';
import type { Watcher } from '../../plugins/transfer/server';
import {
  errandSocket,
  standpointOf,
  type ErrandName,
  type Errands,
  type Reply,
  type Request,
} from './protocol';

/** Has the running hub do it. Null if there is none, or if the command has to do it by itself. */
export async function sendErrand<Name extends ErrandName>(
  name: Name,
  input: Errands[Name]['input'],
  watcher: Watcher,
): Promise<{ output: Errands[Name]['output'] } | null> {
  const hub = net.connect(errandSocket());
  if (!(await once(hub, 'connect').catch(() => null))) return null;
  const standpoint = standpointOf(
    (setting) => Boolean(process.env[setting]),
    'location' in input ? input.location : undefined,
  );
  hub.write(`${JSON.stringify({ name, input, standpoint } satisfies Request)}\n`);
  try {
    for await (const line of createInterface({ input: hub, signal: watcher.signal })) {
      const reply = JSON.parse(line) as Reply;
      if ('progress' in reply) await watcher.onProgress(reply.progress);
      else if ('error' in reply) throw new OperatorError(reply.error);
      else return 'output' in reply ? { output: reply.output as Errands[Name]['output'] } : null;
    }
  } finally {
    hub.destroy();
  }
  throw new OperatorError('The hub stopped before it had finished. It is safe to run the command again.');
}
