import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { type Hub, ROOT } from '../support/hub';
import { addSample, expectSample } from '../support/sample';
import { serverHub } from './server-hub';

let source: Hub;
let target: Hub;

beforeAll(async () => {
  [source, target] = [await serverHub(), await serverHub()];
});

afterAll(() => Promise.all([source.remove(), target.remove()]));

/**
 * Postgres's own account of a database, less what may differ: the made-up names of NOT NULL
 * constraints, and the casts and brackets of conditions that were parsed again.
 */
function pgDump(hub: Hub): string[] {
  const dump = execFileSync('pg_dump', [hub.settings.DATABASE_URL!], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return dump
    .replace(/CONSTRAINT \w+_not_null\d* /g, '')
    .split('\n')
    .filter((line) => !/^\\(un)?restrict /.test(line))
    .map((line) => (/ CHECK | WHERE /.test(line) ? line.replace(/::text(\[\])?|[()]/g, '') : line))
    .sort();
}

test('a backup of the embedded database moves to a server', async () => {
  expect((await target.run(['restore', path.join(ROOT, 'tests/fixtures/format-1.tar')])).code).toBe(0);
  await expectSample(await target.start());
});

test("a server's backup restores to the same schema and rows, as pg_dump sees them", async () => {
  const file = path.join(source.data, 'hub.tar');
  await addSample(await source.start());
  await source.stop();
  expect((await source.run(['backup', file])).code).toBe(0);

  expect((await target.run(['restore', file])).stderr).toContain('--force');
  expect((await target.run(['restore', file, '--force'])).stderr).toContain('Stop it');
  await target.stop();
  expect((await target.run(['restore', file, '--force'])).code).toBe(0);
  expect(pgDump(target)).toEqual(pgDump(source));
});
