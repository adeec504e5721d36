import { deepStrictEqual } from 'node:assert';
import { randomBytes } from 'node:crypto';
import supertest, { type Response, type Test } from 'supertest';
import type { Collection, CollectionFields } from '../../src/contracts/collections';
import type { Item, NewItem } from '../../src/contracts/items';
import type { Role } from '../../src/contracts/roles';
import { ADMIN_EMAIL, PASSWORD, sharedHub } from './hub';

/** A word that no other test uses, and that search reads as one word. */
export function unique(prefix = 'w'): string {
  return prefix + [...randomBytes(10)].map((byte) => 'bcdfghjkmnpqrtvwxz'[byte % 18]).join('');
}

/** The body of a successful answer. Any other throws, with the hub's reason. */
export async function ok<Body = Response['body']>(call: PromiseLike<Response>): Promise<Body> {
  const { status, body, text, request } = await call;
  if (status >= 300) throw new Error(`${request.method} ${request.url} answered ${status}: ${text}`);
  return body as Body;
}

/** Someone who calls a hub over HTTP. */
export class Caller {
  id = '';
  email = '';
  token = '';

  constructor(
    readonly url: string = sharedHub().url,
    readonly headers: Record<string, string> = {},
  ) {}

  send(method: string, path: string, body?: object): Test {
    return supertest(this.url)[method.toLowerCase() as 'get'](path).set(this.headers).send(body);
  }

  get(path: string, query: object = {}): Test {
    return this.send('GET', path).query(query);
  }

  post(path: string, body?: object): Test {
    return this.send('POST', path, body);
  }

  patch(path: string, body?: object): Test {
    return this.send('PATCH', path, body);
  }

  put(path: string, body?: object): Test {
    return this.send('PUT', path, body);
  }

  delete(path: string, body?: object): Test {
    return this.send('DELETE', path, body);
  }
}

/** A page's first reading comes from the database, and its third from memory. Throws unless they agree. */
export async function readThrice(caller: Caller, id: string): Promise<Response> {
  const first = await caller.get(`/api/items/${id}`);
  for (let time = 2; time <= 3; time++) {
    const { status, body } = await caller.get(`/api/items/${id}`);
    deepStrictEqual([status, status === 200 && body], [first.status, status === 200 && first.body]);
  }
  return first;
}

export async function signIn(
  email = ADMIN_EMAIL,
  url = sharedHub().url,
  password = PASSWORD,
): Promise<Caller> {
  const { jwt } = await ok<{ jwt: string }>(
    new Caller(url).post('/api/auth/local', { identifier: email, password }),
  );
  const caller = new Caller(url, { Authorization: `Bearer ${jwt}` });
  const { id } = await ok<{ id: string }>(caller.get('/api/me'));
  return Object.assign(caller, { id, email, token: jwt });
}

/** A new member of `admin`'s tenant, signed in. */
export async function addMember(admin: Caller, role: Role): Promise<Caller> {
  const email = `${unique(`${role}-`)}@example.com`;
  await ok(admin.post('/api/admin/members', { email, password: PASSWORD, role }));
  return signIn(email, admin.url);
}

export type Cast = Record<'anonymous' | 'reader' | 'author' | 'other' | 'moderator' | 'admin', Caller>;

/** New members of the default tenant. `other` is a second author, and `admin` the super admin. */
export async function newCast(url = sharedHub().url): Promise<Cast> {
  const admin = await signIn(ADMIN_EMAIL, url);
  return {
    admin,
    anonymous: new Caller(url),
    reader: await addMember(admin, 'reader'),
    author: await addMember(admin, 'author'),
    other: await addMember(admin, 'author'),
    moderator: await addMember(admin, 'moderator'),
  };
}

/** Public, unless the fields say otherwise. */
export function addCollection(moderator: Caller, fields: CollectionFields = {}): Promise<Collection> {
  return ok(moderator.post('/api/collections', { slug: unique('c-'), visibility: 'public', ...fields }));
}

export type PageFields = Partial<NewItem> & { collectionId: string };

export function addDraft(author: Caller, fields: PageFields): Promise<Item> {
  return ok(author.post('/api/items', { markdown: `# ${unique('Page ')}\n\nSome text.`, ...fields }));
}

export async function publishDraft(author: Caller, moderator: Caller, id: string): Promise<Item> {
  await ok(author.post(`/api/items/${id}/draft/submit`));
  await ok(moderator.post(`/api/items/${id}/moderate/approve`));
  return ok(moderator.get(`/api/items/${id}`));
}

export async function addPublished(author: Caller, moderator: Caller, fields: PageFields): Promise<Item> {
  return publishDraft(author, moderator, (await addDraft(author, fields)).id);
}

/** A picture of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export function upload(caller: Caller, itemId: string, name = 'pixel.png', bytes: Buffer = PNG): Test {
  return caller.post(`/api/items/${itemId}/attachments`).attach('file', bytes, name);
}

/** Asks again until `probe` gives something, for work that the hub does in the background. */
export async function eventually<T>(
  probe: () => Promise<T | false | undefined | null>,
  seconds = 60,
): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Still not so after ${seconds} s: ${probe.toString()}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}
