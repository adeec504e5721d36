import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../support/hub';
import type { Bench } from './bench';
import type { Corpus } from './corpora';
import { call, callJson } from './http';
import type { Hub } from './hub';
import type { Engine } from './searching';
import { CACHE } from './vectors';

const PAGES_PER_REQUEST = 1000;
const PLAIN = { limit: 10, attributesToRetrieve: ['title', 'path'] };
/** As near to the hub's answer as it comes: 35 words are about a snippet's length. */
const FULL = {
  ...PLAIN,
  attributesToCrop: ['text'],
  cropLength: 35,
  attributesToHighlight: ['text'],
  facets: ['collection', 'tags'],
};

export interface Peer {
  version: string;
  plain: Engine;
  full: Engine;
}

function install(): string {
  const prefix = path.join(CACHE, 'meilisearch');
  const program = path.join(prefix, 'bin/meilisearch');
  const words = ['create', '--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge', 'meilisearch'];
  if (!existsSync(program)) execFileSync('micromamba', words, { stdio: ['ignore', 'ignore', 'inherit'] });
  return program;
}

/** Gives it the text that the hub has indexed of each imported page. */
async function fill(url: string, hub: Hub): Promise<void> {
  const settings = { searchableAttributes: ['title', 'text'], filterableAttributes: FULL.facets };
  await call(`${url}/indexes/pages/settings`, { method: 'PATCH', body: settings });
  for (let last: number | undefined = 0; last !== undefined;) {
    const pages: { id: number }[] = await hub.query(
      `SELECT id, title, source_path AS path, collection_id AS collection, tags, (
          SELECT string_agg(concat_ws(E'\\n', b.headings ->> -1, b.text), E'\\n' ORDER BY d.id, b.place)
          FROM search_documents d JOIN search_blocks b ON b.document = d.id WHERE d.item = i.id) AS text
      FROM (SELECT * FROM items WHERE id > $1 AND source_path IS NOT NULL ORDER BY id LIMIT ${PAGES_PER_REQUEST}) i`,
      [last],
    );
    if (pages.length > 0)
      await call(`${url}/indexes/pages/documents?primaryKey=id`, { method: 'POST', body: pages });
    last = pages.at(-1)?.id;
  }
}

async function untilIndexed(url: string): Promise<void> {
  const count = async (statuses: string): Promise<number> =>
    (await callJson<{ results: unknown[] }>(`${url}/tasks?statuses=${statuses}`)).results.length;
  while ((await count('enqueued,processing')) > 0) await setTimeout(500);
  if ((await count('failed')) > 0) throw new Error('Meilisearch could not index the pages.');
}

/** Lends `use` a Meilisearch with its default ranking, which holds the corpus. No hub runs meanwhile. */
export async function withMeilisearch<T>(
  bench: Bench,
  corpus: Corpus,
  use: (peer: Peer) => Promise<T>,
): Promise<T> {
  const folder = path.join(bench.folders.work, `${corpus}-meilisearch`);
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}`;
  mkdirSync(folder, { recursive: true });
  const server = spawn(install(), ['--no-analytics', '--log-level', 'ERROR', '--http-addr', address], {
    cwd: folder,
    stdio: 'ignore',
  });
  const ended = once(server, 'exit');
  const engine =
    (options: object): Engine =>
    async (q) => {
      const request = { method: 'POST', body: { q, ...options } };
      const { hits } = await callJson<{ hits: { path: string }[] }>(`${url}/indexes/pages/search`, request);
      return hits.map((hit) => hit.path);
    };
  try {
    while (server.exitCode === null && !(await call(`${url}/health`).catch(() => null)))
      await setTimeout(100);
    if ((await callJson<{ total: number }>(`${url}/indexes`)).total === 0)
      await fill(url, await bench.hub(corpus));
    await bench.stop();
    bench.say(`Meilisearch indexes ${corpus}`);
    await untilIndexed(url);
    const { pkgVersion: version } = await callJson<{ pkgVersion: string }>(`${url}/version`);
    return await use({ version, plain: engine(PLAIN), full: engine(FULL) });
  } finally {
    server.kill();
    await ended;
  }
}
