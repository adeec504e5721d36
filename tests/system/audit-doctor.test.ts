import { addCollection, addPublished, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub } from '../support/hub';

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
afterAll(() => hub.remove());

/** As the database's owner could, with the triggers switched off. */
function tamper(statement: string): Promise<unknown> {
  return hub.query(`BEGIN; SET LOCAL session_replication_role = replica; ${statement}; COMMIT`);
}

async function auditLine(code: number): Promise<string | undefined> {
  const result = await hub.run(['doctor']);
  expect(result.code).toBe(code);
  return result.stdout.split('\n').find((line) => line.includes('audit trail'));
}

test('the doctor names the first audit entry that was altered', async () => {
  const admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
  const fields = {
    collectionId: (await addCollection(admin)).id,
    frontMatter: { z: 1.5, a: [{ y: null, b: 'é' }] },
    position: 0.1,
  };
  const { id } = await addPublished(admin, admin, fields);
  expect(await auditLine(0)).toMatch(/^ok .* all intact/);

  await tamper(`DELETE FROM audit_entries WHERE ref_id = '${id}' AND number = 3`);
  expect(await auditLine(1)).toContain(`The item ${id} is not as its last entry says`);

  await tamper(`UPDATE audit_entries SET note = 'Forged' WHERE ref_id = '${id}' AND number = 2`);
  expect(await auditLine(1)).toContain(`Entry 2 of item ${id} was altered`);

  await tamper(`UPDATE item_versions SET markdown = 'Forged' WHERE item_id = '${id}'`);
  expect(await auditLine(1)).toContain(`Entry 1 of item ${id}: its text, version 1, was altered`);
});
