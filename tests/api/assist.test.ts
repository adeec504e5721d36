import type { AssistKind, AssistResult, Suggestion } from '../../src/contracts/assist';
import type { Item } from '../../src/contracts/items';
import {
  addCollection,
  addDraft,
  addPublished,
  eventually,
  newCast,
  ok,
  unique,
  upload,
  type Caller,
  type Cast,
} from '../support/api';

let cast: Cast;
let collectionId: string;

const assist = <Kind extends AssistKind>(
  kind: Kind,
  body: object,
  caller: Caller = cast.author,
): Promise<AssistResult<Kind>> => ok(caller.post(`/api/assist/${kind}`, body));
const publish = (fields: object): Promise<Item> =>
  addPublished(cast.moderator, cast.moderator, { collectionId, ...fields });
const suggestions = (caller: Caller, id: string): Promise<Suggestion[]> =>
  ok(caller.get(`/api/items/${id}/suggestions`));
const allSuggestions = (caller: Caller, id: string): Promise<Suggestion[]> =>
  eventually(() => suggestions(caller, id).then((found) => found.length === 5 && found));

/** Sentences on a subject that no other test writes about. */
function essay(subject: string): string {
  return `The ${subject} service stores each order in the ledger. When the ledger is full, the ${subject} service starts a new file and tells the operator. Old files of ${subject} move to cold storage after a week.`;
}

beforeAll(async () => {
  cast = await newCast();
  collectionId = (await addCollection(cast.moderator)).id;
});

describe('on demand', () => {
  test('each assist says that it is built in, and none changes the page', async () => {
    const word = unique();
    const draft = await addDraft(cast.author, {
      collectionId,
      markdown: `# Ledger\n\n### Files\n\n${essay(word)}`,
    });
    const body = { itemId: draft.id };
    const builtin = { provider: 'builtin', degraded: null };
    expect(await assist('title', body)).toEqual({ ...builtin, title: 'Ledger' });
    expect(await assist('outline', body)).toEqual({ ...builtin, outline: [{ level: 2, text: 'Files' }] });
    expect(await assist('summary', body)).toEqual({
      ...builtin,
      summary: expect.stringContaining('stores each order'),
    });
    expect(await assist('tags', body)).toEqual({
      ...builtin,
      tags: expect.arrayContaining(['ledger', `${word}-service`]),
    });
    expect(await assist('quality', body)).toMatchObject({
      ...builtin,
      findings: [{ line: 3, rule: 'heading-skip' }],
      readability: { sentences: 3 },
    });
    expect(await ok(cast.author.get(`/api/items/${draft.id}/draft`))).toEqual(draft);
  });

  test('tags come from similar pages, but not from those hidden from the author', async () => {
    const [subject, open, hidden] = [unique(), unique('open'), unique('hidden')];
    const vault = await addCollection(cast.moderator, { visibility: 'restricted' });
    for (const n of [1, 2, 3]) {
      await publish({ title: `Open ${n}`, markdown: essay(subject), tags: [open] });
      await publish({
        title: `Hidden ${n}`,
        markdown: essay(subject),
        tags: [hidden],
        collectionId: vault.id,
      });
    }
    const { tags } = await assist('tags', {
      markdown: `How the ${subject} ledger is repaired. Stop ${subject} first.`,
    });
    expect(tags[0]).toBe(open);
    expect(tags).not.toContain(hidden);
  });

  test('links to missing pages, attachments and headings are found by line', async () => {
    const target = await publish({ slug: 'guide/install', markdown: '# Install\n\nText.' });
    const draft = await addDraft(cast.author, { collectionId, slug: 'guide/start' });
    const { url } = await ok<{ url: string }>(upload(cast.author, draft.id));
    const markdown = [
      `[a](install.md) [b](${target.url}#x) [[guide/install]] ![c](${url}) [d](https://example.com/none)`,
      '[e](gone.md)',
      '![f](gone.png)',
      '[g](#gone) `[h](code.md)`',
      '[[Gone page]]',
    ].join('\n');
    const { findings } = await assist('quality', { itemId: draft.id, markdown });
    expect(findings.filter(({ rule }) => rule === 'broken-link').map(({ line }) => line)).toEqual([
      2, 3, 4, 5,
    ]);
  });

  test('a near-copy names the page it repeats; a page is no copy of itself', async () => {
    const text = `${essay(unique())} ${unique()} keeps the keys, and ${unique()} keeps the doors and windows shut at night.`;
    const original = await publish({ title: 'The original', markdown: text });
    const copies = async (body: object): Promise<string[]> =>
      (await assist('quality', body)).findings
        .filter(({ rule }) => rule === 'near-duplicate')
        .map(({ message }) => message);
    expect(await copies({ markdown: text.replace('a week', 'a month') })).toContainEqual(
      expect.stringContaining('"The original"'),
    );
    expect((await copies({ itemId: original.id })).join()).not.toContain('The original');
    expect(
      await copies({
        markdown:
          'Lunch is served at noon in the hall, and anyone who works in the building may come and eat there.',
      }),
    ).toEqual([]);
  });

  test('a secret is found at the end of a long page, however much else is wrong, and is not repeated', async () => {
    const markdown = `${'TODO: write this part of the long page, at last.\n\n'.repeat(1000)}password = "hunter2hunter"`;
    const { findings } = await assist('quality', { markdown });
    expect(findings.at(-1)).toMatchObject({ line: 2001, rule: 'secret' });
    expect(JSON.stringify(findings)).not.toContain('hunter2');
  });

  test("no text, too much text and another author's draft are refused", async () => {
    await cast.author.post('/api/assist/tags', {}).expect(400);
    await cast.author.post('/api/assist/tags', { markdown: 'a'.repeat(5 * 2 ** 20 + 1) }).expect(413);
    await cast.author.post('/api/assist/tags', { markdown: '> '.repeat(200) }).expect(400);
    await cast.other
      .post('/api/assist/summary', { itemId: (await addDraft(cast.author, { collectionId })).id })
      .expect(404);
  });
});

describe('stored suggestions', () => {
  test('are made for a new item, go stale with its text, and can be put away and asked for again', async () => {
    const { id, version } = await addDraft(cast.author, {
      collectionId,
      markdown: `${essay(unique())}\n\nTODO`,
    });
    const made = await allSuggestions(cast.author, id);
    expect(made.map(({ kind }) => kind)).toEqual(['tags', 'title', 'summary', 'outline', 'quality']);
    expect(made.at(-1)).toMatchObject({
      version,
      stale: false,
      provider: 'builtin',
      findings: expect.arrayContaining([expect.objectContaining({ rule: 'todo' })]),
    });
    expect(await suggestions(cast.moderator, id)).toEqual(made);
    await cast.other.get(`/api/items/${id}/suggestions`).expect(404);

    await ok(
      cast.author.patch(`/api/items/${id}/draft`, {
        version,
        snapshot: { markdown: 'The new text is much shorter.' },
      }),
    );
    await cast.author.delete(`/api/items/${id}/suggestions/summary`).expect(204);
    expect((await suggestions(cast.author, id)).map(({ stale }) => stale)).toEqual([true, true, true, true]);

    await cast.author.post('/api/assist/batch', { ids: [id], kinds: ['summary'] }).expect(202, { queued: 1 });
    expect((await allSuggestions(cast.author, id))[2]).toMatchObject({
      summary: 'The new text is much shorter.',
      stale: false,
    });
  });

  test("a moderator's batch tells the author nothing of a restricted page", async () => {
    const [text, hidden] = [essay(unique()), unique('hidden')];
    const vault = await addCollection(cast.moderator, { visibility: 'restricted' });
    await publish({ collectionId: vault.id, title: hidden, markdown: text, tags: [hidden] });
    const { id, version } = await addDraft(cast.author, { collectionId, markdown: 'Soon.' });
    await allSuggestions(cast.author, id);
    await ok(cast.author.patch(`/api/items/${id}/draft`, { version, snapshot: { markdown: text } }));
    expect(JSON.stringify(await assist('quality', { itemId: id }, cast.moderator))).toContain(hidden);

    await cast.moderator.post('/api/assist/batch', { ids: [id] }).expect(202);
    const stored = await eventually(() =>
      suggestions(cast.author, id).then((all) => all.every(({ stale }) => !stale) && all),
    );
    expect(JSON.stringify(stored)).not.toContain(hidden);
  });

  test('a batch by filter takes only what the caller may edit', async () => {
    const tag = unique();
    await addPublished(cast.author, cast.moderator, { collectionId, tags: [tag] });
    const foreign = await publish({ tags: [tag] });
    await cast.author
      .post('/api/assist/batch', { filter: `tag:${tag}`, kinds: ['title'] })
      .expect(202, { queued: 1 });
    await cast.author.get(`/api/items/${foreign.id}/suggestions`).expect(403);
    await cast.author.post('/api/assist/batch', {}).expect(400);
  });
});
