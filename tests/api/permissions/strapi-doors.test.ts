import { addMember, Caller, ok, PNG, unique } from '../../support/api';
import { PASSWORD } from '../../support/hub';
import { useStage } from '../../support/stage';

/** The first four are signed in to the panel. The token is one of Strapi's, with full access. */
const CALLERS = ['author', 'moderator', 'tenant admin', 'super admin', 'API token', 'anonymous'] as const;

// prettier-ignore
const DOORS: [string, number[]][] = [
  ['GET /content-type-builder/content-types',                               [403, 403, 403, 200, 401, 401]],
  ['GET /content-type-builder/schema',                                      [403, 403, 403, 200, 401, 401]],
  ['GET /api/content-type-builder/content-types',                           [401, 401, 401, 401, 200, 403]],
  ['GET /content-manager/init',                                             [200, 200, 200, 200, 401, 401]],
  ['GET /content-manager/homepage/recent-documents?action=update',          [200, 200, 200, 200, 401, 401]],
  ['GET /content-manager/collection-types/plugin::techdocs.item',           [403, 403, 403, 403, 403, 403]],
  ['GET /content-manager/collection-types/plugin::users-permissions.user',  [403, 403, 403, 403, 403, 403]],
  ['GET /content-manager/relations/plugin::content.item/collection',        [403, 403, 403, 403, 403, 403]],
  ['GET /upload/files',                                                     [403, 403, 403, 200, 401, 401]],
  ['GET /upload/folders',                                                   [403, 403, 403, 200, 401, 401]],
  ['GET /api/upload/files?populate=*',                                      [401, 401, 401, 401, 200, 403]],
  ['GET /api/users?populate=*',                                             [403, 403, 403, 403, 403, 403]],
  ['GET /admin/api-tokens',                                                 [403, 403, 403, 200, 401, 401]],
  ['GET /admin/transfer/tokens',                                            [403, 403, 403, 404, 401, 401]],
  ['GET /admin/transfer/runner/pull',                                       [401, 401, 401, 401, 401, 401]],
  ['GET /admin/users',                                                      [403, 403, 403, 200, 401, 401]],
  ['GET /admin/roles',                                                      [403, 403, 403, 200, 401, 401]],
  ['GET /admin/webhooks',                                                   [403, 403, 403, 200, 401, 401]],
];

const stage = useStage();
const secret = unique();
const callers: Caller[] = [];
const bearer = (token: string) => new Caller(undefined, { Authorization: `Bearer ${token}` });

beforeAll(async () => {
  const { author, moderator, admin } = stage.cast;
  for (const { email } of [author, moderator, await addMember(admin, 'tenant-admin'), admin])
    callers.push(
      bearer((await ok(new Caller().post('/admin/login', { email, password: PASSWORD }))).data.token),
    );
  const token = { name: unique(), type: 'full-access', lifespan: null, description: '' };
  callers.push(bearer((await ok(callers[3]!.post('/admin/api-tokens', token))).data.accessKey), new Caller());
});

beforeEach(async () => {
  const { id } = await stage.draft({ title: secret, markdown: secret });
  await ok(stage.cast.author.post(`/api/items/${id}/attachments`).attach('file', PNG, `${secret}.png`));
});

test.each(DOORS)('%s answers %j, and shows nothing of the hub', async (door, statuses) => {
  const [method = '', path = ''] = door.split(' ');
  const answers = await Promise.all(callers.map((caller) => caller.send(method, path)));
  expect(answers.map(({ status }, at) => `${CALLERS[at]} ${status}`)).toEqual(
    statuses.map((status, at) => `${CALLERS[at]} ${status}`),
  );
  // With no type of the hub's, no relation, populate or filter can name one.
  for (const { text } of answers)
    expect(text).not.toMatch(new RegExp(`${secret}|"plugin::(techdocs|content|access)\\.(?!open)`));
});
