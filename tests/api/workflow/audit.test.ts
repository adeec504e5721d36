import type { AuditEntry } from '../../../src/contracts/audit';
import { ok, unique } from '../../support/api';
import { PASSWORD, sharedHub } from '../../support/hub';
import { useStage } from '../../support/stage';

const stage = useStage();
const trail = ({ id }: { id: string }) =>
  ok<AuditEntry[]>(stage.cast.moderator.get(`/api/items/${id}/audit`));

test('each change says who, why and what the page then was, without storing its text again', async () => {
  const { author, moderator } = stage.cast;
  const markdown = unique();
  const item = await stage.submitted({ markdown, note: 'First try' });
  await ok(stage.moderate(item, 'return', { reason: 'Too short' }));
  expect(await trail(item)).toMatchObject([
    {
      refId: item.id,
      version: 1,
      operation: 'create',
      by: author.id,
      note: 'First try',
      snapshot: { markdown, status: 'draft' },
    },
    {
      version: 2,
      operation: 'submit',
      byEmail: author.email,
      via: 'api',
      snapshot: { markdown, status: 'submitted' },
    },
    {
      version: 3,
      operation: 'return',
      by: moderator.id,
      note: 'Too short',
      snapshot: { markdown, title: item.title },
    },
  ]);
  expect(
    JSON.stringify(await sharedHub().query('SELECT * FROM audit_entries WHERE ref_id = $1', [item.id])),
  ).not.toContain(markdown);
});

test('a revert appends a version, and publishes it or leaves it as a draft', async () => {
  const item = await stage.published({ markdown: 'One', tags: ['a'] });
  await stage.revise(item, { markdown: 'Two', tags: [] });
  const revert = (body: object) => stage.cast.moderator.post(`/api/items/${item.id}/audit/revert`, body);
  await revert({ version: 99 }).expect(404);
  await revert({ version: 3, note: 'Two was wrong' }).expect(204);
  expect(await ok(stage.live(item))).toMatchObject({ markdown: 'One', tags: ['a'], version: 3 });
  expect((await trail(item)).at(-1)).toMatchObject({
    version: 7,
    operation: 'revert',
    note: 'Two was wrong',
  });
  await revert({ version: 6, targetSet: 'moderation.draft' }).expect(204);
  expect(await stage.working(item)).toMatchObject({ markdown: 'Two', status: 'draft', version: 4 });
  expect((await ok(stage.live(item))).version).toBe(3);
});

test("the tenant's trail holds changes to members and collections, and no password", async () => {
  const { admin, moderator, reader } = stage.cast;
  await ok(admin.patch(`/api/admin/members/${reader.id}`, { password: PASSWORD }));
  await ok(moderator.patch(`/api/collections/${stage.collectionId}`, { visibility: 'tenant' }));
  const entries = (filter: string) => ok<AuditEntry[]>(moderator.get('/api/audit', { filter }));
  const ofMember = await entries(`kind:member refId:${reader.id}`);
  expect(ofMember.map(({ operation }) => operation)).toEqual(['password', 'create']);
  expect(JSON.stringify(ofMember)).not.toMatch(/password-1234|\$2[aby]\$/);
  expect(await entries(`refId:${stage.collectionId} operation:update by:${moderator.email}`)).toMatchObject([
    { snapshot: { visibility: 'tenant' } },
  ]);
});
