import fc from 'fast-check';
import { packCounts, termKey, titleKey } from '../../../src/plugins/search/server/keyword/bm25';
import { ROLE } from '../../../src/plugins/search/server/memory/catalogue';
import { entryOf, frequencyIn, slotIn } from '../../../src/plugins/search/server/memory/entry';
import { Postings } from '../../../src/plugins/search/server/memory/postings';
import { partOf } from '../../../src/plugins/search/server/memory/segment';

const TERMS = Array.from({ length: 40 }, (_, place) => `term${place}`);
const counts = fc.dictionary(fc.constantFrom(...TERMS), fc.integer({ min: 1, max: 192 }));
const steps = fc.array(
  fc.record({ added: fc.array(counts, { maxLength: 4 }), removed: fc.array(fc.nat(), { maxLength: 3 }) }),
  { minLength: 30, maxLength: 60 },
);

test('after any additions, removals and merges, each term has the documents that hold it', () => {
  fc.assert(
    fc.property(steps, (sequence) => {
      const [postings, isKept] = [new Postings(), new Uint8Array(1000)];
      const held = new Map<number, Record<string, number>>();
      const free: number[] = [];
      let used = 0;
      for (const { added, removed } of sequence) {
        for (const pick of removed) {
          const slot = [...held.keys()][pick % held.size];
          if (slot === undefined) continue;
          held.delete(slot);
          isKept[slot] = 0;
          postings.remove(slot);
        }
        const slots = added.map(() => free.pop() ?? used++);
        const parts = slots.map((slot, place) => {
          held.set(slot, added[place]!);
          isKept[slot] = 1;
          return partOf(
            slot,
            packCounts('english', new Map(Object.entries(added[place]!))),
            titleKey(' a | '),
          );
        });
        postings.add(parts, slots, isKept);
        free.push(...postings.tidy(isKept));
      }
      for (const term of TERMS) {
        const entries = postings.of(termKey('english', term)).flatMap((list) => [...list]);
        const found = entries
          .filter((entry) => isKept[slotIn(entry)])
          .map((entry) => [slotIn(entry), frequencyIn(entry)]);
        expect(found.sort()).toEqual(
          [...held].flatMap(([slot, own]) => (own[term] ? [[slot, own[term]]] : [])).sort(),
        );
      }
      // Few removed documents linger, so memory levels off.
      expect(used - free.length).toBeLessThanOrEqual(held.size / 0.7);
    }),
    { seed: 14, numRuns: 30 },
  );
});

test("a term's count of live documents follows each change of one", () => {
  const [postings, roles] = [new Postings(), new Uint8Array(100).fill(ROLE.held | ROLE.live)];
  const slots = [...roles.keys()];
  const packed = packCounts('english', new Map([['common', 1]]));
  postings.add(
    slots.map((slot) => partOf(slot, packed, titleKey(' a | '))),
    slots,
    roles,
  );
  const count = () => postings.liveHolders(termKey('english', 'common'), roles);
  expect(count()).toBe(100);
  roles[3] = ROLE.held;
  postings.changed(3);
  expect(count()).toBe(99);
  roles[4] = 0;
  postings.remove(4);
  expect(count()).toBe(98);
});

test('a frequency past 192 is kept within a sixth, in the last slot too', () => {
  for (const frequency of [193, 223, 224, 1000, 4095]) {
    const entry = entryOf(2 ** 24 - 1, frequency);
    expect(slotIn(entry)).toBe(2 ** 24 - 1);
    expect(Math.abs(frequencyIn(entry) - frequency)).toBeLessThan(frequency / 6);
  }
});
