import type { Collection, CollectionFields } from '../../src/contracts/collections';
import type { Item, NewItem } from '../../src/contracts/items';
import type { SearchResult } from '../../src/contracts/search';
import type { AttachmentStatus } from '../../src/contracts/service';
import {
  addCollection,
  addDraft,
  addPublished,
  type Caller,
  eventually,
  ok,
  publishDraft,
  signIn,
  unique,
  upload,
} from './api';
import { PASSWORD } from './hub';

export interface Embeddings {
  model: string | null;
  dimensions: number | null;
  done: number;
  pending: number;
  failed: number;
  passages: number;
  error: string | null;
  degraded: string | null;
}

/** The admin of a new tenant, whose word statistics and spellings no other test disturbs. */
export async function newTenantAdmin(superAdmin: Caller): Promise<Caller & { tenant: string }> {
  const slug = unique('t-');
  const admin = { email: `${slug}@example.com`, password: PASSWORD };
  await ok(superAdmin.post('/api/super-admin/tenants', { slug, name: slug, admin }));
  return Object.assign(await signIn(admin.email, superAdmin.url), { tenant: slug });
}

export async function embeddings(admin: Caller): Promise<Embeddings> {
  return (await ok<{ embeddings: Embeddings }>(admin.get('/api/admin/status'))).embeddings;
}

/** Waits until the model has read every page of the admin's tenant. */
export function embedded(admin: Caller): Promise<Embeddings> {
  return eventually(async () => {
    const status = await embeddings(admin);
    return status.model !== null && status.pending === 0 && status;
  }, 110);
}

/** Waits until every attachment of the admin's tenant has been read, or given up. */
export function attachmentsRead(admin: Caller): Promise<AttachmentStatus> {
  return eventually(async () => {
    const { attachments } = await ok<{ attachments: AttachmentStatus }>(admin.get('/api/admin/status'));
    return attachments.pending === 0 && attachments;
  });
}

export function search(caller: Caller, q: string, more: object = {}): Promise<SearchResult> {
  return ok(caller.post('/api/search', { q, ...more }));
}

export function titles({ hits }: Pick<SearchResult, 'hits'>): string[] {
  return hits.map((hit) => hit.title);
}

/** A collection to fill and to search in. */
export class Library {
  private constructor(
    readonly admin: Caller,
    readonly collection: Collection,
  ) {}

  /** `pages` gives each title its Markdown. */
  static async of(
    admin: Caller,
    pages: Record<string, string> = {},
    fields: CollectionFields = {},
  ): Promise<Library> {
    const library = new Library(admin, await addCollection(admin, fields));
    for (const [title, markdown] of Object.entries(pages)) await library.publish({ title, markdown });
    return library;
  }

  publish(page: Partial<NewItem>): Promise<Item> {
    return addPublished(this.admin, this.admin, { collectionId: this.collection.id, ...page });
  }

  /** Publishes a page with these files, and waits until search has read them. */
  async publishWith(files: Record<string, Buffer | string>, page: Partial<NewItem> = {}): Promise<Item> {
    const { admin } = this;
    const { id } = await addDraft(admin, { collectionId: this.collection.id, ...page });
    for (const [name, bytes] of Object.entries(files)) await ok(upload(admin, id, name, Buffer.from(bytes)));
    const item = await publishDraft(admin, admin, id);
    await attachmentsRead(admin);
    return item;
  }

  /** By keyword, unless `more` names another mode. */
  search(q: string, more: object = {}): Promise<SearchResult> {
    return search(this.admin, q, { mode: 'keyword', collection: this.collection.id, ...more });
  }

  async titles(q: string, more: object = {}): Promise<string[]> {
    return titles(await this.search(q, more));
  }
}
