import { setTimeout as sleep } from 'node:timers/promises';
import { addMember, eventually, ok, signIn } from '../support/api';
import { streamed, wholeStream } from '../support/events';
import { ADMIN_EMAIL, Hub } from '../support/hub';
import { embedded, Library } from '../support/library';

const { TECHDOCS_TEST_OLLAMA: OLLAMA, TECHDOCS_TEST_LLAMA_CPP: LLAMA_CPP } = process.env;
const PAGES = {
  Backups: 'Backups are kept for 35 days. The database is saved every night.',
  Review: 'Only moderators approve pages. Authors must not approve their own pages.',
  Kitchen: 'The coffee machine is cleaned on Fridays.',
};
const PAGE = { markdown: `# Backups\n\n${PAGES.Backups}` };

let hub;
let admin;
let docs;

beforeAll(async () => {
  hub = await new Hub({
    OLLAMA_HOST: OLLAMA,
    TECHDOCS_CHAT_MODEL: 'writer',
    TECHDOCS_EMBEDDING_MODEL: 'embedder',
    TECHDOCS_MODEL_HOSTS: `${OLLAMA},${LLAMA_CPP}`,
    TECHDOCS_MODEL_TIMEOUT_SECONDS: '280',
    TECHDOCS_ASSIST_ON_CREATE: 'false',
  }).start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
  docs = await Library.of(admin, PAGES);
});

afterAll(() => hub.remove());

async function memberWith(model) {
  const member = await addMember(admin, 'author');
  const { id } = await ok(member.post('/api/user/models', { model: 'writer', ...model }));
  return Object.assign(member, { modelId: id });
}

test("Ollama's vectors find a page that shares no word with the query", async () => {
  expect(await embedded(admin)).toMatchObject({ model: 'ollama:embedder', dimensions: 384, failed: 0 });
  expect((await docs.titles('washing an espresso maker', { mode: 'semantic' }))[0]).toBe('Kitchen');
});

test('doctor passes a model that Ollama has, and says how to get one that it lacks', async () => {
  expect((await hub.run(['doctor'])).stdout).toMatch(/ok +language model.*"writer" answered/);
  expect((await hub.run(['doctor'], { TECHDOCS_CHAT_MODEL: 'absent' })).stdout).toContain(
    'ollama pull absent',
  );
});

describe.each([
  ['Ollama', { provider: 'ollama', host: OLLAMA }],
  ["Ollama's OpenAI-compatible routes", { provider: 'openai', host: `${OLLAMA}/v1` }],
  ['llama.cpp', { provider: 'openai', host: `${LLAMA_CPP}/v1` }],
])('%s', (_name, model) => {
  const { provider } = model;
  let member;
  beforeAll(async () => (member = await memberWith(model)));

  test('passes the check of a model', async () => {
    expect(await ok(member.post(`/api/user/models/${member.modelId}/check`))).toMatchObject({ ok: true });
  });

  test('streams an answer that its citation bears out', async () => {
    const { order, text, done } = await wholeStream(member, { message: 'How long are backups kept?' });
    expect([order, text]).toEqual([['sources', 'token', 'done'], done.answer]);
    // So small a model may say nothing that holds. Any other cause is a fault on the wire.
    expect(done.degraded ?? done.provider).toMatch(
      new RegExp(`^${provider}$|nothing in its answer was supported`),
    );
    expect(done.answer).toContain('35 days');
    expect(done.citations[0].quote).toContain('35 days');
  });
});

test('a prompt is fitted to the window that llama.cpp was started with', async () => {
  const member = await memberWith({ provider: 'openai', host: `${LLAMA_CPP}/v1` });
  const { message } = await ok(member.post(`/api/user/models/${member.modelId}/check`));
  expect(message).toContain('prompts of 1536 tokens');
});

test('whatever the model makes of a rule, the reader gets the rule', async () => {
  const { answer, citations } = await ok(
    admin.post('/api/chat', { message: 'Can authors approve their own pages?' }),
  );
  expect(answer).toMatch(/must not approve|Only moderators/);
  expect(citations[0].title).toBe('Review');
});

test.each([
  ['tags', { tags: expect.arrayContaining([expect.any(String)]) }],
  ['title', { title: expect.stringMatching(/\w/) }],
  ['summary', { summary: expect.stringMatching(/\w/) }],
  ['outline', { outline: expect.arrayContaining([{ level: expect.any(Number), text: expect.any(String) }]) }],
  ['quality', { findings: expect.any(Array) }],
])('Ollama keeps to the schema of the assist %s', async (kind, shape) => {
  expect(await ok(admin.post(`/api/assist/${kind}`, PAGE))).toMatchObject({
    provider: 'ollama',
    degraded: null,
    ...shape,
  });
});

test('a reader who leaves stops the model, and nothing is stored', async () => {
  const member = await memberWith({ provider: 'openai', host: `${LLAMA_CPP}/v1` });
  const isBusy = async () => (await (await fetch(`${LLAMA_CPP}/slots`)).json())[0].is_processing;
  for await (const { event } of streamed(member, { message: 'When is the coffee machine cleaned?' })) {
    expect(event).toBe('sources');
    await eventually(isBusy);
    break;
  }
  await eventually(async () => !(await isBusy()));
  expect(await ok(member.get('/api/chats'))).toEqual([]);
});

test('Ollama answers the next question after one was cancelled', async () => {
  const member = await addMember(admin, 'reader');
  for await (const { event } of streamed(member, { message: 'When is the coffee machine cleaned?' })) {
    expect(event).toBe('sources');
    await sleep(300);
    break;
  }
  const turn = await ok(member.post('/api/chat', { message: 'How long are backups kept?' }));
  expect(turn.degraded ?? turn.provider).toMatch(/^ollama$|nothing in its answer was supported/);
  expect((await ok(member.get('/api/chats'))).map(({ id }) => id)).toEqual([turn.chatId]);
});
