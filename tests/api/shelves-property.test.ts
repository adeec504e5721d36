import fc from 'fast-check';
import type { Item } from '../../src/contracts/items';
import type { SearchResult } from '../../src/contracts/search';
import { SHELF_VISIBILITIES, type Shelf } from '../../src/contracts/shelves';
import { addCollection, addDraft, addMember, addPublished, type Caller, ok, signIn } from '../support/api';
import { addShelf, addTenant } from '../support/tenant';

const SEED = 20_260_107;
const index = fc.nat(2);

/** `by` counts from the shelf's owner, who makes most of the changes so that most take effect. */
const change = fc.record({
  shelf: index,
  by: fc.constantFrom(0, 0, 0, 1, 2),
  act: fc.oneof(
    { weight: 4, arbitrary: fc.record({ add: fc.nat(4) }) },
    { weight: 2, arbitrary: fc.record({ visibility: fc.constantFrom(...SHELF_VISIBILITIES) }) },
    { weight: 2, arbitrary: fc.record({ shareWith: fc.subarray([0, 1, 2]), withGroup: fc.boolean() }) },
    { weight: 1, arbitrary: fc.oneof(fc.record({ remove: fc.nat(4) }), fc.constant({ delete: true })) },
  ),
});

const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id).sort();

async function searched(member: Caller, scopes?: string): Promise<string[]> {
  return idsOf(
    (await ok<SearchResult>(member.get('/api/search', { q: 'ledger', mode: 'keyword', scopes }))).hits,
  );
}

test('no sequence of shelf changes alters what a member can read', async () => {
  const { admin } = await addTenant(await signIn());
  const members = [
    await addMember(admin, 'reader'),
    await addMember(admin, 'author'),
    await addMember(admin, 'reader'),
  ];
  const memberIds = members.map(({ id }) => id);
  const group = await ok<{ id: string }>(
    admin.post('/api/admin/groups', { name: 'Two', memberIds: memberIds.slice(1) }),
  );
  const items: Item[] = [];
  for (const grants of [{ memberIds }, { memberIds: [memberIds[0]] }, { groupIds: [group.id] }, {}]) {
    const { id } = await addCollection(admin, { visibility: 'restricted' });
    await ok(admin.put(`/api/collections/${id}/members`, grants));
    items.push(await addPublished(admin, admin, { collectionId: id, markdown: '# Ledger' }));
  }
  items.push(await addDraft(members[1]!, { collectionId: items[0]!.collectionId, markdown: '# Ledger' }));
  const mayRead = [
    [0, 1],
    [0, 2],
    [0, 2],
  ].map((places) => idsOf(places.map((place) => items[place]!)));
  let shelvesWithHiddenItems = 0;

  async function checkReading(member: Caller, allowed: string[]): Promise<void> {
    const opened = await Promise.all(items.map(({ id }) => member.get(`/api/items/${id}`)));
    expect(idsOf(items.filter((_, place) => opened[place]?.status === 200))).toEqual(allowed);
    expect(idsOf(await ok(member.get('/api/items')))).toEqual(allowed);
    expect(await searched(member)).toEqual(allowed);
    for (const shelf of await ok<Shelf[]>(member.get('/api/shelves', { filter: 'system:false' }))) {
      const shown = idsOf(await ok(member.get(`/api/shelves/${shelf.id}/items`)));
      expect(allowed).toEqual(expect.arrayContaining(shown));
      expect([await searched(member, `shelf:${shelf.id}`), shelf.visibleCount]).toEqual([
        shown,
        shown.length,
      ]);
      if (shelf.totalCount > shelf.visibleCount) shelvesWithHiddenItems += 1;
    }
  }

  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 15, maxLength: 30 }), async (changes) => {
      const shelves = await Promise.all(
        members.map((owner) => addShelf(owner, [], { visibility: 'tenant' })),
      );
      for (const { shelf, by, act } of changes) {
        const member = members[(shelf + by) % members.length]!;
        const path = `/api/shelves/${shelves[shelf]?.id}`;
        if ('add' in act) await member.post(`${path}/items`, { ids: [items[act.add]?.id] });
        else if ('remove' in act) await member.delete(`${path}/items/${items[act.remove]?.id}`);
        else if ('visibility' in act) await member.patch(path, act);
        else if ('delete' in act) await member.delete(path);
        else
          await member.put(`${path}/members`, {
            memberIds: act.shareWith.map((place) => memberIds[place]),
            groupIds: act.withGroup ? [group.id] : [],
          });
      }
      await Promise.all(members.map((member, place) => checkReading(member, mayRead[place]!)));
      await Promise.all(members.map((owner, place) => owner.delete(`/api/shelves/${shelves[place]?.id}`)));
    }),
    { seed: SEED, numRuns: 12 },
  );
  expect(shelvesWithHiddenItems).toBeGreaterThan(0);
});
