import { randomUUID } from 'node:crypto';
import { type Client, createClient } from '../../../src/contracts/client';
import type { Hub } from '../hub';
import { percentile, spread, timed } from '../measure';
import type { Suite } from '../suite';

const TITLES = 100;
const SHELVES = 100;
const ITEMS_PER_SHELF = 20;
/** How much of a title has been typed when a request goes out. */
const TYPED_LENGTHS = [1, 3, 8, 20];

interface Page {
  id: string;
  title: string;
}

/** A moderator would skip the read filter's hardest part. With history off, a search writes nothing. */
async function newReader(hub: Hub): Promise<Client> {
  const [email, password] = [`${randomUUID()}@example.com`, randomUUID()];
  await hub.admin.call('POST /api/admin/members', { body: { email, password, role: 'reader' } });
  const signedIn = await fetch(`${hub.url}/api/auth/local`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ identifier: email, password }),
  });
  const { jwt } = (await signedIn.json()) as { jwt: string };
  const reader = createClient((url, init) =>
    fetch(hub.url + url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${jwt}` } }),
  );
  await reader.call('PUT /api/user/settings', { body: { searchHistory: false } });
  return reader;
}

async function fillShelves(reader: Client, pages: Page[]): Promise<void> {
  for (let start = 0; start < pages.length; start += ITEMS_PER_SHELF) {
    const picked = pages.slice(start, start + ITEMS_PER_SHELF);
    const name = picked[0]?.title.slice(0, 100) ?? '';
    const { id } = await reader.call('POST /api/shelves', { body: { name } });
    await reader.call('POST /api/shelves/:id/items', {
      params: { id },
      body: { ids: picked.map((page) => page.id) },
    });
  }
}

export const scopeSearchSuite: Suite = {
  name: 'scope-search',
  title: 'Choosing a scope',
  async run(bench) {
    const hub = await bench.hub('aws-full');
    const reader = await newReader(hub);
    const pages = await hub.query<Page>(
      'SELECT document_id AS id, title FROM items WHERE source_path IS NOT NULL ORDER BY source_path',
    );
    await fillShelves(reader, spread(pages, SHELVES * ITEMS_PER_SHELF));

    const scopes: number[] = [];
    const sameText: number[] = [];
    const wholeTitle: number[] = [];
    const keyword = (q: string): Promise<number> =>
      timed(() => reader.call('GET /api/search', { query: { q, mode: 'keyword' } }));
    for (const { title } of spread(pages, TITLES)) {
      for (const length of TYPED_LENGTHS) {
        const q = title.slice(0, length);
        scopes.push(await timed(() => reader.call('GET /api/scope-search', { query: { q } })));
        sameText.push(await keyword(q));
      }
      wholeTitle.push(await keyword(title));
    }

    const row = (name: string, times: number[]): (string | number)[] => [
      name,
      times.length,
      percentile(times, 0.5),
      percentile(times, 0.95),
    ];
    return {
      notes: [
        `A reader with ${SHELVES} shelves types the first ${TYPED_LENGTHS.join(', ')} characters of ${TITLES} titles spread over AWS full, one request at a time. Keyword search takes its turn after each. The target is held against the faster of its two rows.`,
      ],
      tables: [
        {
          title: 'Embedded database',
          columns: ['Request', 'Requests', 'p50, ms', 'p95, ms'],
          rows: [
            row('`/api/scope-search`', scopes),
            row('Keyword search, the same text', sameText),
            row('Keyword search, the whole title', wholeTitle),
          ],
        },
      ],
      targets: [
        {
          what: 'p95 of scope search, against keyword search',
          measured:
            percentile(scopes, 0.95) / Math.min(percentile(sameText, 0.95), percentile(wholeTitle, 0.95)),
          atMost: 1,
          unit: '×',
        },
      ],
    };
  },
};
