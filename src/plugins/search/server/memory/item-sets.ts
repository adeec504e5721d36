import { LRUCache } from 'lru-cache';
import { db, sql, type Sql } from '../../../../platform/db';
import { shared } from '../../../../platform/turns';
import type { Catalogue } from './catalogue';

/** By an item's slot, 1 for those in the set. */
export type ItemSet = Uint8Array;

interface Kept {
  /** Null while every item has to be asked about. */
  stale: Set<number> | null;
  update: () => Promise<ItemSet>;
}

const SETS_KEPT = 32;
const MOST_STALE = 5000;

/** Asks Postgres which of a tenant's items meet a condition on alias `i`. */
export class ItemSets {
  private readonly kept = new LRUCache<string, Kept>({ max: SETS_KEPT });

  constructor(
    private readonly tenantId: string,
    private readonly catalogue: Catalogue,
  ) {}

  async of(condition: Sql): Promise<ItemSet> {
    const [items] = await db.column<number[] | null>(
      sql`SELECT json_agg(i.id) FROM items i WHERE i.tenant_id = ${this.tenantId} AND (${condition})`,
    );
    const set = new Uint8Array(this.catalogue.items.length);
    for (const item of items ?? []) set[this.catalogue.slotOfItem.get(item) ?? -1] = 1;
    return set;
  }

  /**
   * For a condition that only a change of the item, or of `basis`, can turn. The answer is kept, and only
   * the items that have changed are asked about again.
   */
  lasting(condition: Sql, basis: string): Promise<ItemSet> {
    const key = basis + JSON.stringify(condition.compile());
    const kept = this.kept.get(key) ?? this.follow(key, condition);
    return kept.update();
  }

  changed(items: number[]): void {
    for (const kept of this.kept.values()) {
      for (const item of items) kept.stale?.add(item);
      if ((kept.stale?.size ?? 0) > MOST_STALE) kept.stale = null;
    }
  }

  private follow(key: string, condition: Sql): Kept {
    let set: ItemSet = new Uint8Array();
    const update = async (): Promise<ItemSet> => {
      const { stale } = kept;
      if (stale?.size === 0) return set;
      kept.stale = new Set();
      const among = stale ? sql`i.id = ANY(${[...stale]}::int[]) AND (${condition})` : condition;
      const found = await this.of(among).catch((error: unknown) => {
        kept.stale = null;
        throw error;
      });
      if (!stale) return (set = found);
      // A copy, since searches under way hold the last one.
      const next = new Uint8Array(found.length);
      next.set(set);
      for (const slot of [...stale].flatMap((item) => this.catalogue.slotOfItem.get(item) ?? []))
        next[slot] = found[slot] ?? 0;
      return (set = next);
    };
    const kept: Kept = { stale: null, update: shared(update) };
    this.kept.set(key, kept);
    return kept;
  }
}
