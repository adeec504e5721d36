import { addMember, Caller, ok, signIn, unique } from '../../support/api';
import { PASSWORD } from '../../support/hub';

let admin: Caller;
beforeAll(async () => {
  admin = await signIn();
});

async function panelSession(email: string, password = PASSWORD): Promise<Caller> {
  const { data } = await ok(new Caller().post('/admin/login', { email, password }));
  return new Caller(undefined, { Authorization: `Bearer ${data.token}` });
}

test('one password signs the same member in to the API and the admin panel', async () => {
  const author = await addMember(admin, 'author');
  const me = await ok((await panelSession(author.email)).get('/api/me'));
  expect(me).toMatchObject({ id: author.id, role: 'author', tenant: { slug: 'default' } });
  expect(me.capabilities).toContain('Content.Create');
  expect(me.capabilities).not.toContain('Moderation.Approve');
});

test('a new role or a block holds from the next request, with either token', async () => {
  const member = await addMember(admin, 'moderator');
  const sessions = [member, await panelSession(member.email)];
  const statuses = () => Promise.all(sessions.map(async (caller) => (await caller.get('/api/audit')).status));
  expect(await statuses()).toEqual([200, 200]);
  await ok(admin.patch(`/api/admin/members/${member.id}`, { role: 'author' }));
  expect(await statuses()).toEqual([403, 403]);
  await ok(admin.patch(`/api/admin/members/${member.id}`, { blocked: true }));
  expect(await statuses()).toEqual([401, 401]);
  await expect(signIn(member.email)).rejects.toThrow();
  await expect(panelSession(member.email)).rejects.toThrow();
});

test('a reader has no place in the admin panel until promoted', async () => {
  const member = await addMember(admin, 'reader');
  await expect(panelSession(member.email)).rejects.toThrow();
  await ok(admin.patch(`/api/admin/members/${member.id}`, { role: 'author' }));
  await (await panelSession(member.email)).get('/api/me').expect(200);
});

test('a changed password works in both stores, and ends the old sessions', async () => {
  const member = await addMember(admin, 'author');
  const panel = await panelSession(member.email);
  const password = 'another-password';
  await ok(
    member.post('/api/auth/change-password', {
      currentPassword: PASSWORD,
      password,
      passwordConfirmation: password,
    }),
  );
  await member.get('/api/me').expect(401);
  await panel.get('/api/me').expect(401);
  await (await panelSession(member.email, password)).get('/api/me').expect(200);
  expect((await signIn(member.email.toUpperCase(), undefined, password)).id).toBe(member.id);
});

test('an e-mail address is taken whatever its letter case', async () => {
  const { email } = await addMember(admin, 'reader');
  const answer = await admin.post('/api/admin/members', { email: email.toUpperCase(), password: PASSWORD });
  expect(answer.body).toMatchObject({ status: 409, code: 'email_taken' });
});

test('a tenant admin can neither make nor change a super admin', async () => {
  const tenantAdmin = await addMember(admin, 'tenant-admin');
  const fields = { email: `${unique()}@example.com`, password: PASSWORD, role: 'super-admin' };
  await tenantAdmin.post('/api/admin/members', fields).expect(403);
  await tenantAdmin.patch(`/api/admin/members/${tenantAdmin.id}`, { role: 'super-admin' }).expect(403);
  await tenantAdmin.patch(`/api/admin/members/${admin.id}`, { password: 'taken-over-now' }).expect(403);
});

test('nobody can register by default', async () => {
  const fields = { username: unique(), email: `${unique()}@example.com`, password: PASSWORD };
  await new Caller().post('/api/auth/local/register', fields).expect(403);
  await new Caller().post('/admin/register-admin', { ...fields, firstname: 'Admin' }).expect(403);
});

test('a bad token is refused, even where a visitor would be let in', async () => {
  await new Caller(undefined, { Authorization: 'Bearer nonsense' }).get('/api/collections').expect(401);
});

test('a client that still sends an old token can sign in', async () => {
  const client = new Caller(undefined, { Authorization: 'Bearer expired' });
  await client.post('/api/auth/local', { identifier: admin.email, password: PASSWORD }).expect(200);
});
