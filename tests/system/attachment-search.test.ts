import { renameSync } from 'node:fs';
import path from 'node:path';
import { type Caller, eventually, signIn } from '../support/api';
import { pdfOf, text } from '../support/documents';
import { folderOf } from '../support/folders';
import { ADMIN_EMAIL, Hub, ROOT } from '../support/hub';
import { attachmentsRead, search } from '../support/library';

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

test('what a command imported while no hub ran is read once one does, also from a backup', async () => {
  await hub.stop();
  const folder = folderOf({
    'lift.md': '# Lift\n\n[Plan](plan.pdf) and [log](log.txt)',
    'plan.pdf': pdfOf([text(72, 100, 'Cover'), text(72, 100, 'Grease the counterweight.')]),
    'log.txt': 'The cable was replaced.',
  });
  const backup = path.join(hub.data, 'unread.tar');
  for (const words of [
    ['import', folder, '--collection', 'lift'],
    ['backup', backup],
    ['restore', backup, '--force'],
  ])
    expect(await hub.run(words)).toMatchObject({ code: 0 });
  await start();
  expect(await attachmentsRead(admin)).toMatchObject({ done: 4, failed: 0 });
  expect(await placesOf('counterweight')).toEqual([['plan.pdf', 2]]);
});

test('a file that was half read when the hub died is read again, and is in the index once', async () => {
  const documents = 'SELECT count(*) FROM search_documents';
  const before = await hub.query(documents);
  await hub.query(
    `UPDATE search_attachments SET state = 'pending', claim = 'dead', due_at = now() + interval '1h'`,
  );
  await hub.stop('SIGKILL');
  await start();
  expect(await attachmentsRead(admin)).toMatchObject({ done: 4, failed: 0 });
  expect(await hub.query(documents)).toEqual(before);
});

test('a file that is missing from the store is tried three times, and then left alone', async () => {
  const [file] = await hub.query<{ id: string; tenant: string }>(
    `SELECT document_id AS id, tenant_id AS tenant FROM attachments WHERE name = 'log.txt'`,
  );
  await hub.query('DELETE FROM search_file_texts');
  await hub.query('DELETE FROM search_attachments WHERE attachment_id = $1', [file!.id]);
  await hub.stop();
  renameSync(path.join(hub.data, 'uploads', file!.tenant, file!.id), path.join(hub.data, 'lost'));
  await start();
  const { incomplete } = await attachmentsRead(admin);
  expect(incomplete).toMatchObject([{ name: 'log.txt', reason: expect.not.stringContaining(hub.data) }]);
  expect(await hub.query(`SELECT attempts FROM search_attachments WHERE state = 'failed'`)).toEqual([
    { attempts: 3 },
  ]);
  const waiting = `SELECT FROM pgboss.job WHERE name = 'search-read-attachments' AND state < 'completed'`;
  await eventually(async () => (await hub.query(waiting)).length === 0);
});
