import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import type { ImportTask } from '../../src/contracts/imports';
import type { Shelf } from '../../src/contracts/shelves';
import type { Tenant } from '../../src/contracts/tenants';
import { Caller, eventually, ok, signIn, unique } from './api';
import { PASSWORD } from './hub';

export interface TestTenant extends Tenant {
  admin: Caller;
  anonymous: Caller;
}

/** A new tenant with its admin signed in. A test that counts or lists things has them to itself there. */
export async function addTenant(superAdmin: Caller, name = unique()): Promise<TestTenant> {
  const [slug, email] = [unique('t-'), `${name}@example.com`];
  const tenant = await ok<Tenant>(
    superAdmin.post('/api/super-admin/tenants', { slug, name, admin: { email, password: PASSWORD } }),
  );
  const { url } = superAdmin;
  return { ...tenant, admin: await signIn(email, url), anonymous: new Caller(url, { 'X-Tenant': slug }) };
}

/** The same caller, naming a tenant. */
export function inTenant(caller: Caller, slug: string): Caller {
  return new Caller(caller.url, { ...caller.headers, 'X-Tenant': slug });
}

/** Waits for a tabular review or a workflow run. */
export async function finished<Body extends { status: string }>(caller: Caller, path: string): Promise<Body> {
  return eventually(async () => {
    const body = await ok<Body>(caller.get(path));
    return body.status === 'done' && body;
  });
}

export async function addShelf(owner: Caller, items: { id: string }[], fields: object = {}): Promise<Shelf> {
  const shelf = await ok<Shelf>(owner.post('/api/shelves', { name: unique('Shelf '), ...fields }));
  if (items.length > 0)
    await ok(owner.post(`/api/shelves/${shelf.id}/items`, { ids: items.map(({ id }) => id) }));
  return shelf;
}

/** Imports and publishes pages, given by their paths, and waits for it. */
export async function importPages(
  moderator: Caller,
  collection: string,
  pages: Record<string, string>,
): Promise<ImportTask> {
  const zip = new ZipFile();
  for (const [path, markdown] of Object.entries(pages)) zip.addBuffer(Buffer.from(markdown), path);
  zip.end();
  const file = await buffer(zip.outputStream);
  const { id } = await ok<ImportTask>(
    moderator.post('/api/imports').query({ collection }).attach('file', file, 'pages.zip'),
  );
  return finished(moderator, `/api/imports/${id}`);
}
