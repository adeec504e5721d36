import { once } from 'node:events';
import net from 'node:net';
import { addCollection, addDraft, eventually, signIn, unique, type Caller } from '../support/api';
import { ADMIN_EMAIL, freePort, type Hub } from '../support/hub';
import { halfWritten, Writers } from '../support/writers';
import { serverHub } from './server-hub';

const sockets = new Set<net.Socket>();
let hub: Hub;
let admin: Caller;
let direct: URL;
let relayPort: number;

/** Stands between the hub and its database, so that a test can pull the cable. */
const relay = net.createServer((client) => {
  const server = net.connect(Number(direct.port), direct.hostname);
  for (const socket of [client, server]) {
    sockets.add(socket.setNoDelay());
    socket.on('error', () => undefined).on('close', () => [client, server].forEach((end) => end.destroy()));
  }
  client.pipe(server).pipe(client);
});

const plugIn = (): Promise<unknown> => once(relay.listen(relayPort, '127.0.0.1'), 'listening');

function pullOut(): void {
  relay.close();
  for (const socket of sockets) socket.destroy();
  sockets.clear();
}

beforeAll(async () => {
  hub = await serverHub();
  direct = new URL(hub.settings.DATABASE_URL!);
  relayPort = await freePort();
  hub.settings.DATABASE_URL = Object.assign(new URL(direct), { host: `127.0.0.1:${relayPort}` }).href;
  await plugIn();
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
});

afterAll(async () => {
  await hub.remove();
  pullOut();
});

test('connections cut amid writes give 503s, lose nothing acknowledged, and come back', async () => {
  const writers = new Writers(admin, (await addCollection(admin)).id);
  for (let round = 0; round < 3; round += 1) {
    await writers.approveMore(5);
    await hub.query(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'techdocs'`,
    );
    await writers.approveMore(5);
    pullOut();
    expect((await admin.get('/readyz').expect(503)).body).toMatchObject({ checks: { database: 'failed' } });
    await admin.get('/healthz').expect(200);
    await plugIn();
  }
  await writers.approveMore(5);
  await writers.stop();

  expect([...new Set(writers.refusals)]).toEqual([503]);
  await writers.expectAllKept();
  expect(await halfWritten(hub)).toEqual([]);
  await eventually(async () => (await admin.get('/readyz')).ok);
});

test('the hub lives on when the end of a job cannot be recorded', async () => {
  await hub.query(`
    CREATE TRIGGER refused BEFORE UPDATE ON pgboss.job
    FOR EACH ROW WHEN (NEW.state = 'completed') EXECUTE FUNCTION refuse_change()`);
  await addDraft(admin, { collectionId: (await addCollection(admin)).id });
  await eventually(() =>
    Promise.resolve(/Background work failed/.test(hub.output) && /append-only/.test(hub.output)),
  );
  await admin.get('/healthz').expect(200);
});

test('a server that cannot be reached, or that lacks an extension, stops the start with one line', async () => {
  const empty = await serverHub();
  const url = Object.assign(new URL(empty.settings.DATABASE_URL!), {
    username: unique(),
    password: unique(),
  });
  await empty.query(`CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}'`);
  const refusal = async (): Promise<string> =>
    (await empty.run(['start'], { DATABASE_URL: url.href, PORT: String(await freePort()) })).stderr;

  expect(await refusal()).toMatch(/^techdocs: Postgres lacks the extension vector .*\n$/);
  url.port = String(await freePort());
  expect(await refusal()).toMatch(/^techdocs: Cannot connect to Postgres at .*\n$/);
  await empty.remove();
});
