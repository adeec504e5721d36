import { addCollection, addMember, addPublished, ok, signIn, unique } from '../support/api';
import { sharedHub } from '../support/hub';
import { addTenant, type TestTenant } from '../support/tenant';

const message = `How often are the signing keys rotated, ${unique()}?`;
let tenant: TestTenant;
let hidden: string;

beforeAll(async () => {
  tenant = await addTenant(await signIn());
  const { admin } = tenant;
  for (const [visibility, period] of [
    ['public', 'week'],
    ['tenant', 'fortnight'],
  ] as const) {
    const { id: collectionId } = await addCollection(admin, { visibility });
    const markdown = `# Signing keys\n\nThe signing keys are rotated every ${period}.`;
    hidden = (await addPublished(admin, admin, { collectionId, markdown })).id;
  }
});

test('nobody asks without signing in until the tenant says so; a member cannot say so', async () => {
  await tenant.anonymous.post('/api/chat', { message }).expect(401);
  await tenant.anonymous.post('/api/chat').expect(401);
  const member = await addMember(tenant.admin, 'reader');
  expect(await ok(member.put('/api/user/settings', { publicChat: true }))).toMatchObject({
    publicChat: false,
  });
});

describe('with publicChat', () => {
  beforeAll(() => ok(tenant.admin.put('/api/admin/settings', { publicChat: true })));

  test.each([false, true])('an answer comes from the public pages alone (stream: %s)', async (stream) => {
    const question = { message: 'How often are the signing keys rotated?', stream };
    const { text } = await tenant.anonymous.post('/api/chat', question).expect(200);
    expect(text).toContain('every week');
    expect(text).not.toContain('fortnight');
    await tenant.anonymous
      .post('/api/chat', { ...question, scopes: [{ kind: 'item', id: hidden }] })
      .expect(404);
  });

  test('no table holds the question, and the chats stay closed', async () => {
    const { chatId } = await ok(tenant.anonymous.post('/api/chat', { message }));
    await tenant.anonymous.get(`/api/chats/${chatId}`).expect(401);
    const tables = await sharedHub().query<{ name: string }>(
      "SELECT table_name AS name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_schema = 'public'",
    );
    const sought = `%${/\w+(?=\?)/.exec(message)![0]}%`;
    expect(tables.map(({ name }) => name)).toContain('chat_turns');
    for (const { name } of tables)
      expect(
        await sharedHub().query(`SELECT '${name}' FROM ${name} t WHERE tenant_id = $1 AND t::text LIKE $2`, [
          tenant.id,
          sought,
        ]),
      ).toEqual([]);
  });

  test('another tenant stays closed', async () => {
    await (await addTenant(await signIn())).anonymous.post('/api/chat', { message }).expect(401);
  });
});
