import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

/** PGlite does not load inside Jest. Gives what `body`, the text of an async function, returns. */
async function withDatabase(body: string): Promise<unknown> {
  const script = `
    const { PGlite, protocol: { serialize } } = require('@electric-sql/pglite');
    PGlite.create().then(async (pglite) => { ${body} }).then((result) => {
      console.log(JSON.stringify(result));
      process.exit();
    });`;
  const flags = ['--max-old-space-size=100', '--liftoff-only', '-r', 'esbuild-register'];
  const cwd = path.join(__dirname, '../../../src/standalone/database');
  return JSON.parse((await promisify(execFile)(process.execPath, [...flags, '-e', script], { cwd })).stdout);
}

test('the embedded database answers with more rows than its heap could keep', async () => {
  const bytes = await withDatabase(`
    const { exchange } = require('./exchange');
    const query = serialize.query("SELECT repeat('x', 10000) FROM generate_series(1, 100)");
    let bytes = 0;
    for (let round = 0; round < 200; round++) bytes += exchange(pglite, query).length;
    return bytes;`);
  expect(bytes).toBeGreaterThan(200e6);
});

test("whoever waited for a long transaction finishes before that client's next one", async () => {
  const order = await withDatabase(`
    const session = new (require('./shared-session').SharedSession)(pglite);
    const order = [];
    function connect(name) {
      const socket = Object.assign(new events.EventEmitter(), { writable: true, write() {} });
      session.accept(socket);
      socket.emit('data', Buffer.from(serialize.startup({ user: name })));
      return (text) => new Promise((answered) => {
        socket.write = () => (order.push(name + ' ' + text), setImmediate(answered));
        socket.emit('data', Buffer.from(serialize.query(text)));
      });
    }
    const [importer, reader] = [connect('importer'), connect('reader')];
    await importer('BEGIN');
    const page = reader('SELECT 1').then(() => reader('SELECT 2')).then(() => reader('SELECT 3'));
    await timers.promises.setTimeout(150);
    await importer('COMMIT');
    await importer('BEGIN');
    await importer('COMMIT');
    await page;
    return order.map((line) => line[0]).join('');`);
  expect(order).toBe('iirrrii');
});
