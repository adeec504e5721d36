import { once } from 'node:events';
import net from 'node:net';
import { createInterface } from 'node:readline';
import { isDeepStrictEqual } from 'node:util';
import { log } from '../../platform/log';
import { errorMessage } from '../../platform/operator-error';
import { clearSocket } from '../database/embedded';
import { exitSignal, onExit } from '../exit';
import { runErrand } from './errands';
import { errandSocket, standpointOf, type Reply, type Request } from './protocol';

async function answer({ name, input, standpoint }: Request, client: net.Socket): Promise<Reply> {
  const own = standpointOf((setting) => setting in standpoint.settings, standpoint.file?.path);
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(own)), standpoint)) return { declined: true };
  const left = new AbortController();
  client.once('close', () => left.abort());
  const signal = AbortSignal.any([left.signal, exitSignal]);
  return {
    output: await runErrand(name, input, { signal, onProgress: (progress) => say(client, { progress }) }),
  };
}

function say(client: net.Socket, reply: Reply): void {
  if (client.writable) client.write(`${JSON.stringify(reply)}\n`);
}

async function serve(line: string, client: net.Socket): Promise<void> {
  try {
    say(client, await answer(JSON.parse(line) as Request, client));
  } catch (error) {
    if (!exitSignal.aborted) say(client, { error: errorMessage(error) });
  }
  client.end();
}

/** Takes errands on a socket that only the data folder's owner can reach, as the embedded database's is. */
export async function takeErrands(): Promise<void> {
  const running = new Set<Promise<void>>();
  const server = net.createServer((client) => {
    createInterface({ input: client })
      .on('error', () => client.destroy())
      .once('line', (line) => {
        const errand = serve(line, client).finally(() => running.delete(errand));
        running.add(errand);
      });
  });
  try {
    clearSocket(errandSocket());
    await once(server.listen(errandSocket()).unref(), 'listening');
  } catch (err) {
    return log.warn({ err }, 'Commands will be slower to start: the hub cannot listen for them');
  }
  onExit(async () => {
    server.close();
    await Promise.all(running);
  });
}
