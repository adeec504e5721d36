import type { Item } from '../../../src/contracts/items';
import { Caller, ok, PNG, unique } from '../../support/api';
import { ADMIN_EMAIL, PASSWORD, sharedHub } from '../../support/hub';
import { useStage } from '../../support/stage';

const stage = useStage();
const secret = unique();
let panel: Caller;
let fullAccess: Caller;
let draft: Item;

beforeAll(async () => {
  const bearer = (token: string) => new Caller(undefined, { Authorization: `Bearer ${token}` });
  panel = bearer(
    (await ok(new Caller().post('/admin/login', { email: ADMIN_EMAIL, password: PASSWORD }))).data.token,
  );
  const token = { name: unique(), type: 'full-access', lifespan: null, description: '' };
  fullAccess = bearer((await ok(panel.post('/admin/api-tokens', token))).data.accessKey);
});

beforeEach(async () => {
  draft = await stage.draft({ title: secret, markdown: secret });
});

test.each([
  'content.item',
  'content.version',
  'content.collection',
  'content.attachment',
  'access.member',
  'users-permissions.user',
])('the Content Manager refuses a super admin any %s', async (type) => {
  const path = `/content-manager/collection-types/plugin::${type}`;
  await panel.get(path).expect(403);
  await panel.get(path.toUpperCase()).expect(403);
  await panel.put(`${path}/${draft.id}`, { publishedVersion: 1 }).expect(403);
  await panel.post(`${path}/${draft.id}/actions/publish`).expect(403);
  await panel.delete(`${path}/${draft.id}`).expect(403);
  await stage.live(draft).expect(404);
});

test("the Content Manager's home page widgets show no page", async () => {
  const { text } = await panel.get('/content-manager/homepage/recent-documents', { action: 'update' });
  expect(text).not.toContain(secret);
});

test('the media library works as in any Strapi, and holds no attachment', async () => {
  await ok(stage.cast.author.post(`/api/items/${draft.id}/attachments`).attach('file', PNG, `${secret}.png`));
  const [picture] = await ok(panel.post('/upload').attach('files', PNG, 'pixel.png'));
  await new Caller().get(picture.url).expect(200).expect('Content-Type', 'image/png');
  expect(JSON.stringify(await ok(fullAccess.get('/api/upload/files')))).not.toContain(secret);
});

test('a full-access Strapi token opens no route of the hub, and no generated one', async () => {
  // The token is a real one: Strapi's own content API takes it.
  await fullAccess.get('/api/content-type-builder/content-types').expect(200);
  await fullAccess.get(`/api/items/${draft.id}/draft`).expect(401);
  await fullAccess.post(`/api/items/${draft.id}/moderate/approve`).expect(401);
  await fullAccess.get('/api/users').expect(403);
  for (const path of [
    '/api/content/items',
    '/api/content/versions',
    '/api/versions',
    '/api/access/members',
  ]) {
    await fullAccess.get(path).expect(404);
  }
});

test.each([
  ["UPDATE item_versions SET markdown = 'x' WHERE item_id = $1"],
  ['DELETE FROM item_versions WHERE item_id = $1'],
  ["UPDATE audit_entries SET note = 'x' WHERE ref_id = $1"],
  ['DELETE FROM audit_entries WHERE ref_id = $1'],
])('the database refuses %s', async (statement) => {
  await expect(sharedHub().query(statement, [draft.id])).rejects.toThrow('append-only');
});
