import { db, sql } from '../../../../platform/db';
import { shared } from '../../../../platform/turns';
import { GAP } from '../indexing/analyse';
import { titleKey } from '../keyword/bm25';
import { Catalogue } from './catalogue';
import { ItemSets } from './item-sets';
import { Postings } from './postings';
import { readItems, type StoredDocument } from './read-items';
import { partOf, type Part } from './segment';

/** Requests are answered between two such statements. */
const ITEMS_PER_STATEMENT = 250;

/** A tenant's keyword index, inverted from what Postgres holds. */
export class TenantIndex {
  readonly catalogue = new Catalogue();
  readonly postings = new Postings();
  readonly sets: ItemSets;
  isLoaded = false;
  private readonly stale = new Set<number>();
  private isListed = false;

  /** Settles once the index has every change that it was told of before the call. */
  readonly refresh = shared(() => this.readStale());

  constructor(private readonly tenantId: string) {
    this.sets = new ItemSets(tenantId, this.catalogue);
  }

  get isStale(): boolean {
    return this.stale.size > 0;
  }

  changed(item: number): void {
    this.stale.add(item);
  }

  private async readStale(): Promise<void> {
    if (!this.isListed) {
      const [all] = await db.column<number[] | null>(
        sql`SELECT json_agg(id ORDER BY id) FROM items WHERE tenant_id = ${this.tenantId}`,
      );
      for (const item of all ?? []) this.stale.add(item);
      this.isListed = true;
    }
    const due = [...this.stale];
    for (let from = 0; from < due.length; from += ITEMS_PER_STATEMENT) {
      const items = due.slice(from, from + ITEMS_PER_STATEMENT);
      // First, so that news which comes in during the statement stands.
      for (const item of items) this.stale.delete(item);
      try {
        this.replace(items, await readItems(this.tenantId, items, this.documentsOf(items)));
      } catch (error) {
        for (const item of items) this.stale.add(item);
        throw error;
      }
    }
    this.isLoaded = true;
  }

  private documentsOf(items: number[]): number[] {
    const { catalogue } = this;
    return items.flatMap((item) => catalogue.slotsOf(item).map((slot) => catalogue.ids[slot] ?? 0));
  }

  private replace(items: number[], documents: StoredDocument[]): void {
    const { catalogue, postings } = this;
    const kept = new Set(documents.map(({ id }) => id));
    for (const slot of items.flatMap((item) => catalogue.slotsOf(item))) {
      if (kept.has(catalogue.ids[slot] ?? 0)) continue;
      catalogue.remove(slot);
      postings.remove(slot);
    }
    const parts = new Map<number, Part>();
    for (const document of documents) {
      const { id, item, collectionId, tags, draftTags, title, counts } = document;
      const itemSlot = catalogue.setItem(
        item,
        { collectionId, tags },
        { collectionId, tags: draftTags ?? tags },
      );
      if (counts === null) {
        const slot = catalogue.slotOfDocument.get(id) ?? -1;
        catalogue.setRoles(slot, document.roles);
        postings.changed(slot);
      } else {
        const slot = catalogue.add(itemSlot, document);
        parts.set(slot, partOf(slot, Buffer.from(counts, 'base64'), titleKey(title + GAP)));
      }
    }
    postings.add([...parts.values()], [...parts.keys()], catalogue.roles);
    catalogue.reuse(postings.tidy(catalogue.roles));
    this.sets.changed(items);
  }
}
