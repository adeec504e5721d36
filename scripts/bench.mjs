/** `npm run bench [SUITE…]`: builds the server, then runs tests/bench/run.ts. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { prepare } from './prepare.mjs';
import { ROOT } from './sources.mjs';

await prepare('server');
// The runner stops its hubs on Ctrl-C, and this waits for it.
process.on('SIGINT', () => undefined);
const runner = ['--require', 'esbuild-register', path.join(ROOT, 'tests/bench/run.ts')];
process.exit(
  spawnSync(process.execPath, [...runner, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1,
);
