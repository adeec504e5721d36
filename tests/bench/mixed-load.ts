import http from 'node:http';
import { text } from 'node:stream/consumers';
import type { Hub } from './hub';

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
}

export interface Outcome {
  /** Milliseconds of each answered request. */
  times: Record<Kind, number[]>;
  errors: string[];
}

/** Signed-in clients that each send a request as soon as they have the last one's answer. */
export async function mixedLoad(hub: Hub, material: Material, seconds: number): Promise<Outcome> {
  const agent = new http.Agent({ keepAlive: true });
  const headers = { Authorization: `Bearer ${hub.token}`, 'Content-Type': 'application/json' };
  const outcome: Outcome = { times: { read: [], search: [], write: [] }, errors: [] };
  const end = Date.now() + seconds * 1000;
  let [reads, searches] = [0, 0];

  async function call(method: string, path: string, body?: object): Promise<string> {
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      http
        .request(hub.url + path, { method, agent, headers }, resolve)
        .on('error', reject)
        .end(JSON.stringify(body));
    });
    const answer = await text(response);
    if ((response.statusCode ?? 0) >= 300) throw new Error(`${method} ${path}: ${answer}`);
    return answer;
  }

  /** One request at each step: a page is created, saved, submitted and approved. */
  async function* writing(): AsyncGenerator<void> {
    const { collectionId, markdown } = material;
    for (;;) {
      const title = `Load ${Math.random().toString(36).slice(2)}`;
      const { id, version } = JSON.parse(
        await call('POST', '/api/items', { collectionId, title, markdown }),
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
      read: () => call('GET', `/api/items/${itemIds[reads++ % itemIds.length]}`),
      search: () =>
        call(
          'GET',
          `/api/search?mode=keyword&q=${encodeURIComponent(questions[searches++ % questions.length] ?? '')}`,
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
  agent.destroy();
  return outcome;
}
