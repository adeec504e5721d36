import { rmSync } from 'node:fs';
import path from 'node:path';
import { type Caller, eventually, signIn } from '../support/api';
import { pdfOf, text } from '../support/documents';
import { folderOf, readFolder } from '../support/folders';
import { ADMIN_EMAIL, Hub, ROOT } from '../support/hub';
import { attachmentsRead, search } from '../support/library';

const LOG = 'The cable was replaced.';

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
let admin: Caller;

async function start(): Promise<void> {
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
}

async function placesOf(q: string): Promise<unknown[]> {
  const { hits } = await search(admin, q, { mode: 'keyword' });
  return hits.map(({ attachment }) => [attachment?.name, attachment?.page]);
}

afterAll(() => hub.remove());

test('the attachments that the first release stored are read after the upgrade', async () => {
  const fixture = path.join(ROOT, 'tests/fixtures/format-1-attachments.tar');
  expect((await hub.run(['restore', fixture])).code).toBe(0);
  await start();
  expect(await attachmentsRead(admin)).toMatchObject({ done: 2, failed: 0 });
  expect(await placesOf('descale')).toEqual([['booklet.pdf', 2]]);
  expect(await placesOf('sprocket')).toEqual([['stock.csv', null]]);
});

describe('a hub that starts after a kill and an import by command', () => {
  beforeAll(async () => {
    await hub.query(
      `UPDATE search_attachments SET state = 'pending', claim = 'dead', due_at = now() + interval '1h'`,
    );
    await hub.stop('SIGKILL');
    const folder = folderOf(hub.data, {
      'lift.md': '# Lift\n\n[Plan](plan.pdf) and [log](log.txt)',
      'plan.pdf': pdfOf([text(72, 100, 'Cover'), text(72, 100, 'Grease the counterweight.')]),
      'log.txt': LOG,
    });
    expect(await hub.run(['import', folder, '--collection', 'lift'])).toMatchObject({ code: 0 });
    const uploads = path.join(hub.data, 'uploads');
    for (const [name, bytes] of Object.entries(readFolder(uploads)))
      if (bytes.toString() === LOG) rmSync(path.join(uploads, name));
    await start();
    await attachmentsRead(admin);
  });

  test('reads what the command imported', async () => {
    expect(await placesOf('counterweight')).toEqual([['plan.pdf', 2]]);
  });

  test('reads again what it had in hand, and holds each file once', async () => {
    expect(await attachmentsRead(admin)).toMatchObject({ done: 3 });
    expect(await hub.query('SELECT FROM search_documents WHERE attachment_id IS NOT NULL')).toHaveLength(3);
  });

  test('tries a file that is missing from the store three times, and then leaves it alone', async () => {
    const { incomplete } = await attachmentsRead(admin);
    expect(incomplete).toMatchObject([{ name: 'log.txt', reason: expect.not.stringContaining(hub.data) }]);
    expect(await hub.query(`SELECT attempts FROM search_attachments WHERE state = 'failed'`)).toEqual([
      { attempts: 3 },
    ]);
    const waiting = `SELECT FROM pgboss.job WHERE name = 'search-read-attachments' AND state < 'completed'`;
    await eventually(async () => (await hub.query(waiting)).length === 0);
  });
});
