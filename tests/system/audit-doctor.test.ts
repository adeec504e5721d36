import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { addCollection, addPublished, ok, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub, ROOT } from '../support/hub';

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
const sealedFile = path.join(hub.data, 'audit.sealed');
let id: string;

/** As the database's owner could, with the triggers switched off. */
function tamper(statement: string): Promise<unknown> {
  return hub.query(`BEGIN; SET LOCAL session_replication_role = replica; ${statement}; COMMIT`);
}

async function auditLine(code: number): Promise<string | undefined> {
  const result = await hub.run(['doctor']);
  expect(result.code).toBe(code);
  return result.stdout.split('\n').find((line) => line.includes('audit trail'));
}

/** The doctor's line after a change, which is then taken back. */
async function lineAfter(change: () => Promise<unknown>, code = 1): Promise<string | undefined> {
  await hub.query('CREATE TABLE trail_as_it_was AS TABLE audit_entries');
  await change();
  try {
    return await auditLine(code);
  } finally {
    await tamper('DELETE FROM audit_entries; INSERT INTO audit_entries TABLE trail_as_it_was');
    await hub.query('DROP TABLE trail_as_it_was');
  }
}

/** Gives the whole trail the form of format 1, with hashes that are right for what it now says. */
async function downgrade(): Promise<void> {
  const sorted = (_: string, value: unknown) =>
    value?.constructor.name === 'Object'
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const rows = await hub.query<{ id: string; number: number; stated: unknown[] }>(`
    SELECT id, number, jsonb_build_array(tenant_id, kind, ref_id, number, operation,
      to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), member_id, via, note, snapshot) AS stated
    FROM audit_entries ORDER BY tenant_id, kind, ref_id, number`);
  let hash: string | null = null;
  const updates = rows.map((row) => {
    const text: string = JSON.stringify([row.number === 1 ? null : hash, ...row.stated], sorted);
    hash = createHash('sha256').update(text).digest('hex');
    return `UPDATE audit_entries SET hash = '${hash}', seal = NULL, follows = NULL WHERE id = ${row.id}`;
  });
  await tamper(updates.join('; '));
}

beforeAll(async () => {
  await hub.run(['restore', path.join(ROOT, 'tests/fixtures/format-1.tar')]);
  const admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
  await ok(admin.post('/api/admin/groups', { name: 'Spies' }));
  const fields = {
    collectionId: (await addCollection(admin)).id,
    frontMatter: { z: 1.5, a: [{ y: null, b: 'é' }] },
    position: 0.1,
  };
  ({ id } = await addPublished(admin, admin, fields));
});
afterAll(() => hub.remove());

test('the entries of format 1 are sealed once, and verify beside the new ones', async () => {
  expect(await auditLine(0)).toMatch(/^ok .* all intact; the older ones were sealed as they stood at 20/);
  expect(existsSync(sealedFile)).toBe(true);
});

test.each([
  [
    "an item's last entry is cut off",
    () => `DELETE FROM audit_entries WHERE ref_id = '${id}' AND number = 3`,
    'is not as its last entry says',
  ],
  ['a whole chain is taken out', () => "DELETE FROM audit_entries WHERE kind = 'group'", 'was removed'],
  [
    'an entry is made to look erased',
    () =>
      `UPDATE audit_entries SET snapshot = snapshot - 'contentHash', erased_at = now() WHERE ref_id = '${id}' AND number = 2`,
    'Entry 2 of item',
  ],
])('the doctor sees it when %s', async (_, statement, words) => {
  expect(await lineAfter(() => tamper(statement()))).toContain(words);
});

test('a trail that is rewritten in the old, unkeyed form is not taken for an old one', async () => {
  const forge = async () => {
    await tamper(`UPDATE audit_entries SET note = 'Forged' WHERE ref_id = '${id}' AND number = 2`);
    await downgrade();
  };
  expect(await lineAfter(forge)).toContain('it has no seal');
});

test('an old entry that was altered before the upgrade is not made good by its seal', async () => {
  const forge = async () => {
    await downgrade();
    await tamper(`UPDATE audit_entries SET note = 'Forged' WHERE ref_id = '${id}' AND number = 2`);
    rmSync(sealedFile);
  };
  expect(await lineAfter(forge)).toContain(`Entry 2 of item ${id} was altered.`);
});

test("the doctor names the entry whose version's text was altered", async () => {
  await tamper(`UPDATE item_versions SET markdown = 'Forged' WHERE item_id = '${id}'`);
  expect(await auditLine(1)).toContain(`Entry 1 of item ${id}: its text, version 1, was altered`);
});
