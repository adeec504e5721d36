import type { Test } from 'supertest';
import type { Invitation, PasswordLink } from '../../../src/contracts/password-links';
import { addMember, Caller, ok, signIn, unique } from '../../support/api';
import { PASSWORD, sharedHub } from '../../support/hub';
import { addTenant, inTenant, type TestTenant } from '../../support/tenant';

const CHOSEN = 'a password of my own';
const anyone = new Caller();
let superAdmin: Caller;
let tenant: TestTenant;

const codeOf = ({ url }: PasswordLink): string => url.split('#code=')[1]!;
const use = (link: PasswordLink, password = CHOSEN): Test =>
  anyone.post('/api/password', { code: codeOf(link), password });
const linkFor = ({ id }: { id: string }): Promise<PasswordLink> =>
  ok(tenant.admin.post(`/api/admin/members/${id}/password-link`));
const invite = (role = 'author'): Test =>
  tenant.admin.post('/api/admin/invitations', { email: `${unique()}@example.com`, role });

beforeAll(async () => {
  superAdmin = await signIn();
  tenant = await addTenant(superAdmin);
});

test('without mail, an invitation is a link to pass on, which opens the reader and the panel', async () => {
  const { member, link } = await ok<Invitation>(invite().set('Host', 'forged.invalid'));
  expect(link).toMatchObject({
    mail: 'off',
    url: expect.stringContaining(`${anyone.url}/ui/t/${tenant.slug}/password#code=`),
  });
  expect(await ok(tenant.admin.get('/api/admin/members', { filter: 'invited:true' }))).toContainEqual(member);
  await anyone.post('/api/auth/local', { identifier: member.email, password: CHOSEN }).expect(400);
  expect(await ok(anyone.post('/api/password/link', { code: codeOf(link!) }))).toEqual({
    email: member.email,
    invited: true,
  });

  await use(link!, 'short').expect(400);
  await use(link!).expect(204);
  await signIn(member.email, undefined, CHOSEN);
  await anyone.post('/admin/login', { email: member.email, password: CHOSEN }).expect(200);
  expect(await ok(tenant.admin.get(`/api/admin/members/${member.id}`))).toMatchObject({ invited: false });
});

test('of several uses of a link at once, one sets the password, and signs the member out', async () => {
  const member = await addMember(tenant.admin, 'reader');
  const link = await linkFor(member);
  await member.get('/api/me').expect(200);
  const answers = await Promise.all([0, 1, 2, 3].map((n) => use(link, `${CHOSEN} ${n}`)));
  expect(answers.map(({ status, body }) => body.code ?? status).sort()).toEqual([
    204,
    ...Array(3).fill('link_invalid'),
  ]);
  await signIn(member.email, undefined, `${CHOSEN} ${answers.findIndex(({ ok }) => ok)}`);
  await member.get('/api/me').expect(401);
});

test.each<[string, (member: Caller) => PromiseLike<unknown>]>([
  [
    'its time is over',
    ({ id }) =>
      sharedHub().query("UPDATE password_links SET expires_at = now() - interval '1s' WHERE member_id = $1", [
        id,
      ]),
  ],
  ['a newer one is made', linkFor],
  [
    'the member is blocked',
    ({ id }) => ok(tenant.admin.patch(`/api/admin/members/${id}`, { blocked: true })),
  ],
  [
    'the password is changed',
    ({ id }) => ok(tenant.admin.patch(`/api/admin/members/${id}`, { password: PASSWORD })),
  ],
  [
    'the member outranks the admin who made it',
    ({ id }) =>
      ok(inTenant(superAdmin, tenant.slug).patch(`/api/admin/members/${id}`, { role: 'super-admin' })),
  ],
])('a link ends when %s', async (_, happen) => {
  const member = await addMember(tenant.admin, 'reader');
  const link = await linkFor(member);
  await happen(member);
  const { body } = await use(link);
  // Other tests count on the first admin being the only super admin.
  await ok(inTenant(superAdmin, tenant.slug).patch(`/api/admin/members/${member.id}`, { role: 'reader' }));
  expect(body).toMatchObject({ status: 400, code: 'link_invalid' });
});

test('an admin invites nobody above themselves, and nobody twice', async () => {
  await invite('super-admin').expect(403);
  await tenant.admin.post('/api/admin/invitations', { email: tenant.admin.email }).expect(409);
});

test('making and using a link are audited, and its code is stored nowhere', async () => {
  const member = await addMember(tenant.admin, 'reader');
  const link = await linkFor(member);
  const stored = await sharedHub().query('SELECT * FROM password_links WHERE member_id = $1', [member.id]);
  await use(link).expect(204);
  const trail = await ok(tenant.admin.get('/api/audit', { filter: `refId:${member.id}` }));
  expect(trail).toMatchObject([
    { operation: 'password', by: member.id },
    { operation: 'password-link', by: tenant.admin.id },
    { operation: 'create' },
  ]);
  expect(stored).toHaveLength(1);
  expect(JSON.stringify([stored, trail])).not.toContain(codeOf(link));
});

test('without mail, whoever asks for a link is sent to an admin', async () => {
  expect(await ok(anyone.get('/api/password/reset'))).toEqual({ byMail: false });
  for (const path of ['/api/password/reset', '/api/auth/forgot-password', '/admin/forgot-password'])
    expect((await anyone.post(path, { email: tenant.admin.email }).expect(409)).text).toContain(
      'Ask an administrator',
    );
});
