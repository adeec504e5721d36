import type { AuditEntry } from '../../src/contracts/audit';
import type { Item, Version } from '../../src/contracts/items';
import { eventually, ok, unique, type Caller } from './api';
import type { Hub } from './hub';

const WRITERS = 4;

const started: Writers[] = [];
// After a failed test, they would keep Jest from ending.
afterEach(() => Promise.all(started.splice(0).map((writers) => writers.stop())));

/** Members who create, save, submit and approve without a pause, and remember what the hub acknowledged. */
export class Writers {
  readonly refusals: number[] = [];
  private readonly saved: Item[] = [];
  private readonly approved: Item[] = [];
  private running = true;
  private readonly loops: Promise<void>[];

  constructor(
    private readonly moderator: Caller,
    collectionId: string,
  ) {
    started.push(this);
    this.loops = Array.from({ length: WRITERS }, () => this.write(collectionId));
  }

  async approveMore(count: number): Promise<void> {
    const goal = this.approved.length + count;
    await eventually(() => Promise.resolve(this.approved.length >= goal));
  }

  async stop(): Promise<void> {
    this.running = false;
    await Promise.all(this.loops);
  }

  async expectAllKept(): Promise<void> {
    for (const { id, version, markdown } of this.saved) {
      expect((await ok<Version>(this.moderator.get(`/api/items/${id}/versions/${version}`))).markdown).toBe(
        markdown,
      );
    }
    for (const { id, markdown } of this.approved) {
      expect((await ok<Item>(this.moderator.get(`/api/items/${id}`))).markdown).toBe(markdown);
      expect(await ok<AuditEntry[]>(this.moderator.get(`/api/items/${id}/audit`))).toHaveLength(4);
    }
  }

  private async write(collectionId: string): Promise<void> {
    const call = async (method: string, path: string, body?: object): Promise<Item> => {
      const { status, body: item } = await this.moderator.send(method, `/api/items${path}`, body);
      if (status < 300) return item as Item;
      this.refusals.push(status);
      throw new Error(`Refused with ${status}`);
    };
    while (this.running) {
      try {
        const first = await call('POST', '', { collectionId, markdown: `# ${unique()}` });
        this.saved.push(first);
        const snapshot = { markdown: `${first.markdown}\n\n${unique()}` };
        const second = await call('PATCH', `/${first.id}/draft`, { snapshot, version: first.version });
        this.saved.push(second);
        await call('POST', `/${first.id}/draft/submit`);
        await call('POST', `/${first.id}/moderate/approve`);
        this.approved.push(second);
      } catch {
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    }
  }
}

/** The items that lack a version, the audit entry of their latest change, or their place in the index. */
export function halfWritten(hub: Hub): Promise<object[]> {
  return hub.query(`
    SELECT i.document_id FROM items i
    WHERE i.last_version <> (SELECT count(*) FROM item_versions v WHERE v.item_id = i.document_id)
      OR i.last_version > (SELECT count(*) FROM audit_entries a WHERE a.ref_id = i.document_id)
      OR i.deleted_at IS NULL AND NOT EXISTS (
        SELECT FROM search_documents d
        WHERE d.item = i.id AND d.attachment_id IS NULL AND d.version = i.last_version AND d.live = (i.draft_version IS NULL))`);
}
