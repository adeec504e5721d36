import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

const FILE = path.join(__dirname, '../../../src/standalone/database/exchange.ts');
const SCRIPT = `
  const { PGlite, protocol } = require('@electric-sql/pglite');
  const { exchange } = require(${JSON.stringify(FILE)});
  PGlite.create().then((pglite) => {
    const query = protocol.serialize.query("SELECT repeat('x', 10000) FROM generate_series(1, 100)");
    let bytes = 0;
    for (let round = 0; round < 200; round++) bytes += exchange(pglite, query).length;
    console.log(Math.floor(bytes / 1e6));
    process.exit();
  });`;

test('the embedded database answers with more rows than its heap could keep', async () => {
  const flags = ['--max-old-space-size=100', '--liftoff-only', '-r', 'esbuild-register'];
  expect((await promisify(execFile)(process.execPath, [...flags, '-e', SCRIPT])).stdout).toMatch(/200/);
});
