import { LRUCache } from 'lru-cache';
import { db, sql } from '../../../../platform/db';
import { keepUpWithErasures, onForget } from '../../../../platform/forgetting';
import { enqueue } from '../semantic/queue';
import { followLanguages } from '../semantic/reach';

/** Only an erasure removes a word's row, so one that this process has saved need not be offered again. */
const savedWords = new LRUCache<string, true>({ max: 50_000 });
onForget(() => savedWords.clear());

/** What one transaction's documents change for their tenant: its languages, its words and its queue. */
export class Tally {
  private readonly added: number[] = [];
  private readonly languages = new Map<string, number>();
  private readonly words: Map<string, string>[] = [];

  constructor(private readonly tenantId: string) {}

  /** Of any new document, live or not. It is queued for embedding when the tally is saved. */
  add({ id, language }: { id: number; language: string }): void {
    this.added.push(id);
    this.languages.set(language, (this.languages.get(language) ?? 0) + 1);
  }

  remove({ language }: { language: string }): void {
    this.languages.set(language, (this.languages.get(language) ?? 0) - 1);
  }

  /** Drafts bring words and languages too, since their authors search them. */
  learn(words: Map<string, string>): void {
    this.words.push(words);
  }

  async save(): Promise<void> {
    const { tenantId } = this;
    if (this.languages.size === 0) return;
    // Writers take turns from here, or two that share words would deadlock on their rows.
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('search_words'), hashtext(${tenantId}))`);
    const languages = [...this.languages].filter(([, change]) => change !== 0);
    for (const [language, change] of languages) {
      await db.run(sql`
        INSERT INTO search_languages AS l VALUES (${tenantId}, ${language}, ${change})
        ON CONFLICT (tenant_id, language) DO UPDATE SET documents = l.documents + excluded.documents`);
    }
    if (languages.length > 0) await followLanguages(tenantId);
    // Only now, or another writer could change which model reads them, and not see them.
    if (this.added.length > 0) await enqueue(sql`id = ANY(${this.added}::int[])`);
    if (this.words.length > 0) await keepUpWithErasures();
    for (const words of this.words) await this.saveWords(words);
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
}
