import type { Bench } from './bench';
import { call as request } from './http';
import type { Hub } from './hub';
import { relevanceSet } from './relevance';

export const CLIENTS = 64;
export const KINDS = ['read', 'search', 'write'] as const;
export type Kind = (typeof KINDS)[number];

/** Of each 20 requests, 16 are reads, 3 are searches and 1 is a write. */
const TURNS: Kind[] = Array.from({ length: 20 }, (_, turn) =>
  turn === 19 ? 'write' : turn % 6 === 2 ? 'search' : 'read',
);

export interface Material {
  itemIds: string[];
  questions: string[];
  /** The text that the writers change. */
  markdown: string;
  collectionId: string;
  /** A run goes on where the last one stopped, so that its pages are no likelier to be in a cache. */
  turns: { reads: number; searches: number };
}

export interface Outcome {
  /** Milliseconds of each answered request. */
  times: Record<Kind, number[]>;
  errors: string[];
}

export async function gather(bench: Bench, hub: Hub): Promise<Material> {
  const pages = await hub.query<{ id: string }>(
    'SELECT document_id AS id FROM items WHERE source_path IS NOT NULL AND published_version IS NOT NULL ORDER BY md5(source_path)',
  );
  const itemIds = pages.map(({ id }) => id);
  const sample = await Promise.all(
    itemIds.slice(0, 51).map((id) => hub.admin.call('GET /api/items/:id', { params: { id } })),
  );
  return {
    itemIds,
    questions: relevanceSet(bench.folders, 'aws-docs').map(({ text }) => text),
    markdown: sample.map(({ markdown }) => markdown).sort((a, b) => a.length - b.length)[25] ?? '',
    collectionId: (await hub.admin.call('POST /api/collections', { body: { slug: `load-${Date.now()}` } }))
      .id,
    turns: { reads: 0, searches: 0 },
  };
}

/** Signed-in clients that each send a request as soon as they have the last one's answer. */
export async function mixedLoad(hub: Hub, material: Material, seconds: number): Promise<Outcome> {
  const headers = { Authorization: `Bearer ${hub.token}` };
  const outcome: Outcome = { times: { read: [], search: [], write: [] }, errors: [] };
  const end = Date.now() + seconds * 1000;

  const call = (method: string, path: string, body?: object): Promise<Buffer> =>
    request(hub.url + path, { method, headers, body });

  /** One request at each step: a page is created, saved, submitted and approved. */
  async function* writing(): AsyncGenerator<void> {
    const { collectionId, markdown } = material;
    for (;;) {
      const title = `Load ${Math.random().toString(36).slice(2)}`;
      const { id, version } = JSON.parse(
        String(await call('POST', '/api/items', { collectionId, title, markdown })),
      ) as { id: string; version: number };
      yield;
      await call('PATCH', `/api/items/${id}/draft`, {
        version,
        snapshot: { markdown: `${markdown}\n\n${title}` },
      });
      yield;
      await call('POST', `/api/items/${id}/draft/submit`);
      yield;
      await call('POST', `/api/items/${id}/moderate/approve`);
      yield;
    }
  }

  async function client(firstTurn: number): Promise<void> {
    const { itemIds, questions } = material;
    let writer = writing();
    const send: Record<Kind, () => Promise<unknown>> = {
      read: () => call('GET', `/api/items/${itemIds[material.turns.reads++ % itemIds.length]}`),
      search: () =>
        call(
          'GET',
          `/api/search?mode=keyword&q=${encodeURIComponent(questions[material.turns.searches++ % questions.length] ?? '')}`,
        ),
      write: () => writer.next(),
    };
    for (let turn = firstTurn; Date.now() < end; turn += 1) {
      const kind = TURNS[turn % TURNS.length] ?? 'read';
      const started = performance.now();
      try {
        await send[kind]();
        outcome.times[kind].push(performance.now() - started);
      } catch (error) {
        outcome.errors.push(String(error));
        writer = writing();
      }
    }
  }

  await Promise.all(Array.from({ length: CLIENTS }, (_, index) => client(index)));
  return outcome;
}
