import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Caller, ok, signIn, unique } from '../support/api';
import { PASSWORD, sharedHub, type Settings } from '../support/hub';
import { search } from '../support/library';

async function run(words: string[], settings: Settings = {}) {
  const { stderr, ...rest } = await sharedHub().run(words, { NODE_DEBUG: 'module', ...settings });
  return {
    ...rest,
    loadedStrapi: stderr.includes('@strapi/core'),
    said: stderr.match(/^techdocs: .*/m)?.[0],
  };
}

function site(word: string): string {
  const folder = path.join(sharedHub().data, 'sites', word);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'page.md'), `# Page\n\n${word}`);
  return folder;
}

test('the running hub adds a member for the command, and says why it cannot', async () => {
  const words = ['member', 'add', `${unique()}@example.com`, '--role', 'author', '--password', PASSWORD];
  expect(await run(words)).toMatchObject({
    code: 0,
    stdout: `Added ${words[2]} as author.\n`,
    loadedStrapi: false,
  });
  expect(await ok((await signIn(words[2])).get('/api/me'))).toMatchObject({ role: 'author' });
  expect(await run(words)).toMatchObject({
    code: 1,
    said: expect.stringMatching(/already/),
    loadedStrapi: false,
  });
});

test('it imports a small folder, named from where the command was typed', async () => {
  const word = unique();
  const folder = path.relative(process.cwd(), site(word));
  const { stdout, loadedStrapi } = await run([
    'import',
    folder,
    '--collection',
    word,
    '--visibility',
    'public',
    '--json',
  ]);
  expect([JSON.parse(stdout).created, loadedStrapi]).toEqual([1, false]);
  expect((await search(new Caller(), word, { mode: 'keyword' })).total).toBe(1);
});

test("a command with other settings than the hub's goes by its own", async () => {
  const word = unique();
  const { code, said, loadedStrapi } = await run(['import', site(word), '--collection', word], {
    TECHDOCS_MAX_ATTACHMENT_MB: '1',
  });
  expect([code, said, loadedStrapi]).toEqual([0, undefined, true]);
});
