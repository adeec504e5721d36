import type { Invitation } from '../../src/contracts/password-links';
import { addMember, Caller, eventually, ok, signIn, unique } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { ADMIN_EMAIL, Hub, PASSWORD } from '../support/hub';
import { addTenant } from '../support/tenant';

interface Letter {
  From: { Name: string; Address: string };
  Subject: string;
  Text: string;
  HTML: string;
}

const CHOSEN = 'a password of my own';
const mailbox = new Caller(process.env.TECHDOCS_TEST_MAILBOX);
const hub = new Hub({
  TECHDOCS_EMBEDDING_MODEL: 'off',
  TECHDOCS_PROXY_HOPS: '1',
  SMTP_URL: process.env.TECHDOCS_TEST_SMTP!,
  TECHDOCS_MAIL_FROM: 'Team Docs <docs@example.com>',
});
const visit = useBrowser();
let admin: Caller;
let visitors = 0;

/** From an address of their own, with its own rate limit. */
const visitor = (): Caller => new Caller(hub.url, { 'X-Forwarded-For': `192.0.2.${(visitors += 1)}` });

async function lettersTo(email: string): Promise<Letter[]> {
  const { messages } = await ok<{ messages: { ID: string }[] }>(
    mailbox.get('/api/v1/search', { query: `to:${email}` }),
  );
  return Promise.all(messages.map(({ ID }) => ok<Letter>(mailbox.get(`/api/v1/message/${ID}`))));
}

const letterTo = (email: string): Promise<Letter> => eventually(async () => (await lettersTo(email))[0]);
const linkIn = ({ Text }: Letter): string => /^http\S+/m.exec(Text)![0];
const codeIn = (letter: Letter): string => linkIn(letter).split('#code=')[1]!;

beforeAll(async () => {
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
});

afterAll(() => hub.remove());

test("an invitation is mailed, and a tenant's name stays text in it", async () => {
  const tenant = await addTenant(admin);
  await ok(admin.patch(`/api/super-admin/tenants/${tenant.slug}`, { name: 'Ærø <img src=x>' }));
  const email = `${unique()}@example.com`;
  const { link } = await ok<Invitation>(tenant.admin.post('/api/admin/invitations', { email }));
  const letter = await letterTo(email);
  expect(link).toMatchObject({ mail: 'sent', url: linkIn(letter) });
  expect(letter).toMatchObject({
    From: { Name: 'Team Docs', Address: 'docs@example.com' },
    Subject: 'You are invited to Ærø <img src=x>',
    HTML: expect.stringContaining('Ærø &lt;img src=x&gt;'),
  });
});

test('the shell invites too', async () => {
  const email = `${unique()}@example.com`;
  const { stdout } = await hub.run(['member', 'invite', email, '--role', 'author']);
  expect(stdout).toContain(linkIn(await letterTo(email)));
});

test('when the mail server refuses, the admin is told so, and has a link that works', async () => {
  const { link } = await ok<Invitation>(
    admin.post('/api/admin/invitations', { email: 'who@refused.invalid' }),
  );
  expect(link).toMatchObject({ mail: 'failed', mailFault: expect.stringContaining('rejected') });
  await visitor()
    .post('/api/password', { code: link!.url.split('#code=')[1], password: CHOSEN })
    .expect(204);
});

test('a reset answers the same for any address, and mails only a member who may sign in', async () => {
  const [known, blocked] = [await addMember(admin, 'author'), await addMember(admin, 'reader')];
  await ok(admin.patch(`/api/admin/members/${blocked.id}`, { blocked: true }));
  const emails = [`${unique()}@example.com`, blocked.email, known.email.toUpperCase()];
  for (const email of emails) await visitor().post('/api/password/reset', { email }).expect(204, '');
  await eventually(
    async () =>
      (await hub.query("SELECT FROM pgboss.job WHERE name = 'mail-reset-link' AND state <> 'completed'"))
        .length === 0,
  );
  expect((await Promise.all(emails.map(lettersTo))).map(({ length }) => length)).toEqual([0, 0, 1]);
  await known.get('/api/me').expect(200);
});

test("a forged Host does not reach the link, which works once, through Strapi's routes too", async () => {
  const { email } = await addMember(admin, 'author');
  const forged = { Host: 'forged.invalid', 'X-Forwarded-Host': 'forged.invalid' };
  await visitor().post('/api/auth/forgot-password', { email }).set(forged).expect(200, { ok: true });
  const letter = await letterTo(email);
  expect(linkIn(letter)).toContain(`${hub.url}/ui/password#code=`);
  expect(JSON.stringify(letter)).not.toContain('forged');

  const body = { code: codeIn(letter), password: CHOSEN, passwordConfirmation: CHOSEN };
  const { jwt } = await ok(visitor().post('/api/auth/reset-password', body));
  await new Caller(hub.url, { Authorization: `Bearer ${jwt}` }).get('/api/me').expect(200);
  await visitor().post('/api/auth/reset-password', body).expect(400);
  expect(hub.output).not.toContain(body.code);
});

test('a mailbox cannot be flooded from many addresses', async () => {
  const email = `${unique()}@example.com`;
  const statuses: number[] = [];
  while (statuses.length < 6) statuses.push((await visitor().post('/api/password/reset', { email })).status);
  expect(statuses).toEqual([204, 204, 204, 204, 204, 429]);
});

test("an author cannot send mail of their own through Strapi's route", async () => {
  const { email } = await addMember(admin, 'author');
  const { data } = await ok(visitor().post('/admin/login', { email, password: PASSWORD }));
  const inPanel = new Caller(hub.url, { Authorization: `Bearer ${data.token}` });
  for (const path of ['/email', '/Email/']) await inPanel.post(path, { to: email, text: 'Hi' }).expect(403);
  expect(await lettersTo(email)).toEqual([]);
});

test("on a phone, a member gets from the panel's sign-in to a new password", async () => {
  const { email } = await addMember(admin, 'author');
  const visiting = await visit(hub.url, { viewport: PHONE });
  const { page } = visiting;
  await page.goto('/admin');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByRole('heading', { name: 'Reset your password' }).waitFor();
  await page.getByLabel('E-mail').fill(email);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Check your mail' }).waitFor();

  const link = linkIn(await letterTo(email));
  await page.goto(link);
  for (const label of ['Password', 'Password again'])
    await page.getByLabel(label, { exact: true }).fill(CHOSEN);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.getByRole('link', { name: 'Sign in' }).getAttribute('href')).toBe('/ui/sign-in');
  await page.keyboard.press('Enter');
  await page.getByText('Your password is set, and you are signed in.').waitFor();
  expect(page.url()).toBe(`${hub.url}/ui`);

  visiting.expectError(/400.+password\/link/);
  await page.goto(link);
  await page.getByRole('heading', { name: 'This link no longer works' }).waitFor();
});
