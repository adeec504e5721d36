import { LRUCache } from 'lru-cache';
import { db, sql } from '../../../../platform/db';
import { enqueue } from '../semantic/queue';
import { followLanguages } from '../semantic/reach';

interface Counted {
  dictionary: string;
  length: number;
  terms: Iterable<string>;
}

/** A word's row is never removed, so one that this process has saved need not be offered again. */
const savedWords = new LRUCache<string, true>({ max: 50_000 });

/** One transaction's changes to a tenant's statistics, which cover the documents that readers can find. */
export class Tally {
  private readonly terms = new Map<string, number>();
  private readonly totals = new Map<string, { documents: number; length: number }>();
  private readonly added: number[] = [];
  private readonly languages = new Map<string, number>();
  private readonly words = new Map<string, Map<string, string>>();

  constructor(private readonly tenantId: string) {}

  count({ dictionary, length, terms }: Counted, change: 1 | -1): void {
    for (const term of terms) this.terms.set(term, (this.terms.get(term) ?? 0) + change);
    const total = this.totalOf(dictionary);
    total.documents += change;
    total.length += change * length;
  }

  /** Of any new document, live or not. It is queued for embedding when the tally is saved. */
  add({ id, language }: { id: number; language: string }): void {
    this.added.push(id);
    this.languages.set(language, (this.languages.get(language) ?? 0) + 1);
  }

  remove({ language }: { language: string }): void {
    this.languages.set(language, (this.languages.get(language) ?? 0) - 1);
  }

  /** Drafts bring words and languages too, since their authors search them. */
  learn(dictionary: string, words: Map<string, string>): void {
    this.totalOf(dictionary);
    this.words.set(dictionary, words);
  }

  async save(): Promise<void> {
    const { tenantId } = this;
    if (this.totals.size === 0 && this.languages.size === 0) return;
    // Writers take turns from here, or two that share words would deadlock on their rows.
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('search_terms'), hashtext(${tenantId}))`);
    for (const [dictionary, { documents, length }] of this.totals) {
      await db.run(sql`
        INSERT INTO search_totals AS t VALUES (${tenantId}, ${dictionary}, ${documents}, ${length})
        ON CONFLICT (tenant_id, dictionary)
        DO UPDATE SET documents = t.documents + excluded.documents, length = t.length + excluded.length`);
    }
    const languages = [...this.languages].filter(([, change]) => change !== 0);
    for (const [language, change] of languages) {
      await db.run(sql`
        INSERT INTO search_languages AS l VALUES (${tenantId}, ${language}, ${change})
        ON CONFLICT (tenant_id, language) DO UPDATE SET documents = l.documents + excluded.documents`);
    }
    if (languages.length > 0) await followLanguages(tenantId);
    // Only now, or another writer could change which model reads them, and not see them.
    if (this.added.length > 0) await enqueue(sql`id = ANY(${this.added}::int[])`);
    const changed = [...this.terms].filter(([, change]) => change !== 0);
    if (changed.length > 0) {
      await db.run(sql`
        INSERT INTO search_terms AS t SELECT ${tenantId}, *
        FROM unnest(${changed.map(([term]) => term)}::text[], ${changed.map(([, change]) => change)}::int[])
        ON CONFLICT (term, tenant_id) DO UPDATE SET documents = t.documents + excluded.documents`);
    }
    for (const words of this.words.values()) await this.saveWords(words);
  }

  private async saveWords(words: Map<string, string>): Promise<void> {
    const keyOf = ([word, term]: [string, string]): string => [this.tenantId, word, term].join(' ');
    const fresh = [...words].filter((pair) => !savedWords.get(keyOf(pair)));
    if (fresh.length === 0) return;
    await db.run(sql`
      INSERT INTO search_words SELECT ${this.tenantId}, *
      FROM unnest(${fresh.map(([word]) => word)}::text[], ${fresh.map(([, term]) => term)}::text[])
      ON CONFLICT DO NOTHING`);
    db.afterCommit(() => fresh.forEach((pair) => savedWords.set(keyOf(pair), true)));
  }

  private totalOf(dictionary: string): { documents: number; length: number } {
    const total = this.totals.get(dictionary) ?? { documents: 0, length: 0 };
    this.totals.set(dictionary, total);
    return total;
  }
}
