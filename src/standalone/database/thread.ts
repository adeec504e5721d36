/** The embedded database. It runs on a thread, so it can never outlive the process that started it. */
import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { vector } from '@electric-sql/pglite-pgvector';
import { SharedSession } from './shared-session';
import { startUpkeep } from './upkeep';

export interface ThreadData {
  folder: string;
  socket: string;
  commits?: Int32Array;
}

const TUNING = [
  'TimeZone=UTC',
  'shared_buffers=128MB',
  'work_mem=32MB',
  'random_page_cost=1.1',
  'default_statistics_target=25',
  'max_wal_size=512MB',
  // A backup copies the files while they change, and needs both to mend them from the log.
  'wal_level=replica',
  'full_page_writes=on',
  'client_min_messages=error',
  'log_min_messages=fatal',
];

function open(dataDir: string): Promise<PGlite> {
  return PGlite.create({
    dataDir,
    extensions: { vector, pg_trgm },
    startParams: [...PGlite.defaultStartParams, ...TUNING.flatMap((setting) => ['-c', setting])],
  });
}

/** Built aside and then renamed, so that a first start that is cut short leaves no half database. */
async function initialise(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await open(draft)).close();
  renameSync(draft, folder);
}

async function serve(
  { folder, socket, commits }: ThreadData,
  parent: NonNullable<typeof parentPort>,
): Promise<void> {
  const clients = new Set<net.Socket>();
  // Listening comes first: the socket is what tells other processes that the folder is taken.
  const server = net.createServer({ pauseOnConnect: true }, (client) => {
    clients.add(client.on('close', () => clients.delete(client)));
    void opening.then(({ session }) => session.accept(client.resume()));
  });
  const opening = once(server.listen(socket), 'listening').then(async () => {
    parent.postMessage('listening');
    if (!existsSync(folder)) await initialise(folder);
    const pglite = await open(folder);
    return { pglite, session: new SharedSession(pglite, commits) };
  });
  const { pglite, session } = await opening;
  const stopUpkeep = startUpkeep(pglite, session);
  parent.postMessage('ready');

  const [graceMs] = (await once(parent, 'message')) as [number];
  for (const end = Date.now() + graceMs; clients.size > 0 && Date.now() < end;) await sleep(20);
  stopUpkeep();
  await Promise.all([...clients].map((client) => once(client.destroy(), 'close')));
  await pglite.close();
  server.close(() => parent.postMessage('closed'));
}

if (parentPort) void serve(workerData as ThreadData, parentPort);
