import fc from 'fast-check';
import type { Test } from 'supertest';
import type { AuditEntry } from '../../../src/contracts/audit';
import type { Hit, SearchResult } from '../../../src/contracts/search';
import { ok, unique, upload, type Caller } from '../../support/api';
import { attachmentsRead } from '../../support/library';
import { useStage } from '../../support/stage';
import { ACTIONS, FILE_ACTIONS, fileFor, next, type Action, type Model, type Who } from './model';

const stage = useStage();
/** Attachments' ids, by the word that they hold. */
const fileIds = new Map<string, string>();

function request(
  caller: Caller,
  id: string,
  action: Action,
  model: Model,
  markdown: string,
  entry: number,
): Test {
  const path = `/api/items/${id}`;
  const file = `/api/attachments/${fileIds.get(model.files[fileFor(model, action)]?.text ?? '') ?? 'none'}`;
  const special: Partial<Record<Action, () => Test>> = {
    open: () => caller.post(`${path}/draft`, { snapshot: { markdown } }),
    save: () => caller.patch(`${path}/draft`, { snapshot: { markdown }, version: model.draft?.version ?? 1 }),
    discard: () => caller.delete(`${path}/draft`),
    submit: () => caller.post(`${path}/draft/submit`),
    withdraw: () => caller.post(`${path}/draft/withdraw`),
    stage: () => caller.post(`${path}/moderate/approve`, { targetSet: 'moderation.approved' }),
    delete: () => caller.delete(`${path}/soft`),
    restore: () => caller.post(`${path}/restore`),
    attach: () => upload(caller, id, 'notes.txt', Buffer.from(markdown)),
    detach: () => caller.delete(file),
    reattach: () => caller.post(`${file}/restore`),
    revert: () => caller.post(`${path}/audit/revert`, { version: entry }),
    revertToDraft: () =>
      caller.post(`${path}/audit/revert`, { version: entry, targetSet: 'moderation.draft' }),
  };
  const body = action === 'return' || action === 'reject' ? { reason: 'No' } : {};
  return (special[action]?.() ?? caller.post(`${path}/moderate/${action}`, body)).query({ strict: true });
}

async function checkReadersSee(id: string, model: Model): Promise<void> {
  const visible =
    model.live === null || model.archived || model.deleted ? undefined : model.versions[model.live - 1];
  expect((await stage.live({ id })).body.markdown).toBe(visible);
  expect((await stage.cast.other.get(`/api/items/${id}/working`)).body.markdown).toBe(visible);
  const { hits, total, facets } = await ok<SearchResult>(
    stage.cast.reader.get('/api/search', { q: model.versions.join(' '), mode: 'keyword' }),
  );
  const shown = [...new Set(model.versions)].filter((text) => JSON.stringify(hits).includes(text));
  expect(shown).toEqual(visible ? [visible] : []);
  const counted = visible ? [1] : [];
  expect([total, facets.collections.map(({ count }) => count)]).toEqual([counted.length, counted]);
  for (const { text, state, deleted } of model.files) {
    const isOpen = visible !== undefined && state === 'live' && !deleted;
    const fetched = await stage.cast.reader.get(`/api/attachments/${fileIds.get(text)}`);
    const found = await ok<{ hits: Hit[] }>(
      stage.cast.reader.get('/api/search', { q: text, mode: 'keyword' }),
    );
    expect([fetched.status, found.hits.map(({ attachment, version }) => [attachment?.id, version])]).toEqual(
      isOpen ? [200, [[fileIds.get(text), model.live]]] : [404, []],
    );
  }
}

/** Most random steps would be refused, so two in three pick among the least tried that the model allows. */
const steps = fc.array(
  fc.record({
    who: fc.constantFrom<Who>('moderator', 'author', 'moderator', 'author', 'other', 'reader'),
    pick: fc.noBias(fc.nat(9999)),
    allowedOnly: fc.noBias(fc.constantFrom(true, true, false)),
  }),
  { minLength: 25, maxLength: 25 },
);

test('no sequence of actions shows unapproved text or files, alters a version or escapes the audit trail', async () => {
  const { moderator } = stage.cast;
  const taken = new Map<Action, number>();
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      let model: Model = {
        versions: [unique()],
        live: null,
        draft: { version: 1, state: 'draft', base: null },
        archived: false,
        deleted: false,
        files: [],
      };
      const { id } = await stage.draft({ markdown: model.versions[0] });
      let trail = await ok<AuditEntry[]>(moderator.get(`/api/items/${id}/audit`));
      const take = async (who: Who, action: Action, pick: number): Promise<void> => {
        const entry = trail[pick % trail.length]!;
        const text = action.startsWith('revert') ? String(entry.snapshot.markdown) : unique();
        const expected = next(model, who, action, text);
        const { status, body } = await request(stage.cast[who], id, action, model, text, entry.version);
        expect(`${who} ${action} ${status}`).toMatch(expected ? / 20[014]$/ : / 40[349]$/);
        model = expected ?? model;
        if (expected && action === 'attach') {
          fileIds.set(text, body.id);
          await attachmentsRead(stage.cast.admin);
        }
        if (expected) taken.set(action, (taken.get(action) ?? 0) + 1);

        await checkReadersSee(id, model);
        const longer = await ok<AuditEntry[]>(moderator.get(`/api/items/${id}/audit`));
        expect(longer.slice(0, trail.length)).toEqual(trail);
        expect(longer.slice(trail.length).map(({ by }) => by)).toEqual(expected ? [stage.cast[who].id] : []);
        trail = longer;
      };
      await take('moderator', 'attach', 0);
      for (const { who, pick, allowedOnly } of sequence) {
        const allowed = ACTIONS.filter((action) => next(model, who, action, ''));
        const least = Math.min(...allowed.map((action) => taken.get(action) ?? 0));
        const neglected = allowed.filter((action) => (taken.get(action) ?? 0) <= least + 1);
        const choices = allowedOnly && allowed.length > 0 ? neglected : ACTIONS;
        await take(who, choices[pick % choices.length]!, pick);
        // Files change between the steps, so that they take no turns from the rarer transitions.
        const withFile = FILE_ACTIONS[pick % 13];
        if (withFile && next(model, 'moderator', withFile, '')) await take('moderator', withFile, pick);
      }
      for (const [index, text] of model.versions.entries()) {
        expect((await ok(moderator.get(`/api/items/${id}/versions/${index + 1}`))).markdown).toBe(text);
      }
    }),
    { seed: 2, numRuns: 10, endOnFailure: true },
  );
  expect([...taken.keys()].sort()).toEqual([...ACTIONS, ...FILE_ACTIONS].sort());
});
