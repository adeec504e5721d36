import { ALWAYS, db, sql } from '../../../../platform/db';
import { peekEmbedder } from '../../../models/server';
import { enqueue } from './queue';

/**
 * Which of a tenant's pages the multilingual model reads. A stray page is not worth a second model.
 * Where other languages are common, it reads the English pages too, so that their readers find those.
 */
export type Reach = 'none' | 'foreign' | 'all';

export interface TenantLanguages {
  reach: Reach;
  /** How many documents each language has, most first. */
  documents: Map<string, number>;
}

/** The shares of documents not in English from which each reach holds, and a number that is enough by itself. */
const FROM = { foreign: 0.005, all: 0.1, documents: 20 };
/** A reach is kept down to this part of what it took, so that one page does not flip it to and fro. */
const KEPT_TO = 0.5;

export async function languagesOf(tenantId: string): Promise<TenantLanguages> {
  const rows = await db.rows<{ language: string; documents: number; reach: Reach | null }>(
    sql`SELECT language, documents, (SELECT reach FROM search_reach WHERE tenant_id = ${tenantId})
      FROM search_languages WHERE tenant_id = ${tenantId} AND documents > 0 ORDER BY documents DESC, language`,
    // Counts that are not yet committed only choose a model a moment early.
    { prepared: true, overtakes: ALWAYS },
  );
  return {
    reach: rows[0]?.reach ?? 'none',
    documents: new Map(rows.map(({ language, documents }) => [language, documents])),
  };
}

/** Whether the hub has one model for every language, as it has when that is served by Ollama. */
export function isOneModel(): boolean {
  return peekEmbedder('english') === peekEmbedder('multilingual');
}

export function reachFor({ reach, documents }: TenantLanguages): Reach {
  const all = [...documents.values()].reduce((sum, count) => sum + count, 0);
  const foreign = all - (documents.get('en') ?? 0);
  if (foreign === 0) return 'none';
  if (isOneModel()) return 'foreign';
  if (foreign >= FROM.all * all * (reach === 'all' ? KEPT_TO : 1)) return 'all';
  const least = Math.min(FROM.foreign * all, FROM.documents) * (reach === 'none' ? 1 : KEPT_TO);
  return foreign >= least ? 'foreign' : 'none';
}

/** Call it in the transaction that changed the tenant's languages. */
export async function followLanguages(tenantId: string): Promise<void> {
  const languages = await languagesOf(tenantId);
  const reach = reachFor(languages);
  if (reach === languages.reach && languages.documents.size > 0) return;
  const changed = await db.run(sql`
    INSERT INTO search_reach AS r VALUES (${tenantId}, ${reach})
    ON CONFLICT (tenant_id) DO UPDATE SET reach = excluded.reach WHERE r.reach <> excluded.reach`);
  if (changed === 0) return;
  await db.run(sql`
    DELETE FROM search_queue q WHERE lane = 'multilingual' AND tenant_id = ${tenantId} AND ${reach} <> 'all'
      AND (${reach} = 'none' OR (SELECT language FROM search_documents WHERE id = q.document) = 'en')`);
  if (reach !== 'none') await enqueue(sql`tenant_id = ${tenantId}`, ['multilingual']);
}

/** At each start, since the models may be others now. */
export async function followAllLanguages(): Promise<void> {
  const tenants = await db.column<string>(
    sql`SELECT DISTINCT tenant_id FROM search_languages WHERE language <> 'en'`,
  );
  for (const tenantId of tenants) await db.transaction(() => followLanguages(tenantId));
}

export async function isMultilingualNeeded(): Promise<boolean> {
  return (await db.run(sql`SELECT FROM search_reach WHERE reach <> 'none' LIMIT 1`, { prepared: true })) > 0;
}
