import type { Item } from '../../../src/contracts/items';
import {
  addCollection,
  addPublished,
  Caller,
  newCast,
  ok,
  readThrice,
  unique,
  type Cast,
} from '../../support/api';
import { sharedHub } from '../../support/hub';
import { search } from '../../support/library';

let cast: Cast;

beforeAll(async () => {
  cast = await newCast();
  // With German pages, a search looks for compounds too.
  const { id: collectionId } = await addCollection(cast.moderator, { language: 'de' });
  await addPublished(cast.moderator, cast.moderator, { collectionId, markdown: 'Die Gartenpforte klemmt.' });
});

async function publish(visibility: 'public' | 'restricted'): Promise<Item & { word: string }> {
  const { id: collectionId } = await addCollection(cast.moderator, { visibility });
  const word = unique();
  return { ...(await addPublished(cast.moderator, cast.moderator, { collectionId, markdown: word })), word };
}

async function seenBy(caller: Caller, { id, word }: { id: string; word: string }): Promise<number[]> {
  const [read, found] = await Promise.all([
    readThrice(caller, id),
    search(caller, word, { mode: 'keyword' }),
  ]);
  return [read.status, found.total];
}

// An import and a backup hold the embedded database's one session in just this way.
test.each([
  ['writes other pages', 'BEGIN', `UPDATE items SET position = 1 WHERE document_id = $1`],
  [
    'reads with settings of its own',
    `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL search_path = ''`,
    'SELECT $1::text',
  ],
])('pages are read and found while a transaction that %s stays open', async (_, begin, statement) => {
  const [page, other] = [await publish('public'), await publish('public')];
  expect(await seenBy(cast.reader, other)).toEqual([200, 1]);
  await sharedHub().withConnection(async (held) => {
    await held.query(begin);
    await held.query(statement, [other.id]);
    const before = await held.query('SHOW search_path');
    expect(await seenBy(cast.reader, page)).toEqual([200, 1]);
    expect((await held.query('SHOW search_path')).rows).toEqual(before.rows);
    expect((await held.query('COMMIT')).command).toBe('COMMIT');
  });
});

test.each([
  [
    'opens a collection',
    'restricted',
    `UPDATE collections SET visibility = 'public' WHERE document_id = $1`,
    'collectionId',
  ],
  ['unarchives a page', 'public', 'UPDATE items SET archived = false WHERE document_id = $1', 'id'],
] as const)('a transaction that %s shows nothing until it commits', async (_, visibility, statement, key) => {
  const page = await publish(visibility);
  if (key === 'id') await ok(cast.moderator.post(`/api/items/${page.id}/moderate/archive`));
  await sharedHub().withConnection(async (held) => {
    await held.query('BEGIN');
    await held.query(statement, [page[key]]);
    const meanwhile = seenBy(new Caller(), page);
    // It may answer at once or wait for the end. Either way it must have been asked by then.
    await Promise.race([meanwhile, new Promise((resolve) => setTimeout(resolve, 500))]);
    await held.query('ROLLBACK');
    expect(await meanwhile).toEqual([404, 0]);
    expect(await seenBy(new Caller(), page)).toEqual([404, 0]);
    await held.query(statement, [page[key]]);
  });
  expect(await seenBy(new Caller(), page)).toEqual([200, 1]);
});
