import { db, sql } from '../../../../platform/db';
import { packCounts } from '../keyword/bm25';
import { lexemesOf } from '../keyword/lexemes';
import { enqueue } from '../semantic/queue';
import { analyse, type Analysed } from './analyse';
import type { PageText } from './blocks';
import type { Tally } from './tally';
import { addTitles } from './titles';

/** A version, or an attachment that goes with it, that search should hold. */
export interface Entry {
  /** items.id */
  item: number;
  version: number;
  attachmentId: string | null;
  live: boolean;
  dictionary: string;
}

type Page = Entry & PageText;
type Document = Page & Analysed & { id: number };

export async function addDocuments(tenantId: string, pages: Page[], tally: Tally): Promise<void> {
  const parts: (Page & Analysed)[] = [];
  for (const dictionary of new Set(pages.map((page) => page.dictionary))) {
    const group = pages.filter((page) => page.dictionary === dictionary);
    const analysis = await analyse(group, dictionary);
    tally.learn(dictionary, analysis.words);
    group.forEach((page, index) =>
      analysis.pages[index]?.forEach((part) => parts.push({ ...page, ...part })),
    );
  }
  if (parts.length === 0) return;

  const ids = await db.column<number>(
    sql`SELECT nextval('search_documents_id_seq') FROM generate_series(1, ${parts.length}::int)`,
  );
  const documents = parts.map((part, index) => ({ ...part, id: ids[index] ?? 0 }));
  const live = documents.filter((document) => document.live);
  for (const document of live) tally.count({ ...document, terms: document.counts.keys() }, 1);
  await insertDocuments(tenantId, documents);
  await insertBlocks(tenantId, documents);
  await addTitles(tenantId, live);
  await enqueue(sql`id = ANY(${ids}::int[])`);
}

async function insertDocuments(tenantId: string, documents: Document[]): Promise<void> {
  const column = <T>(read: (document: Document) => T): T[] => documents.map(read);
  await db.run(sql`
    INSERT INTO search_documents
      (id, item, version, attachment_id, length, live, dictionary, title, title_terms, tenant_id, counts, lexemes)
    SELECT id, item, version, attachment_id, length, live, dictionary, title, title_terms, ${tenantId},
      counts::bigint[], array_to_tsvector(string_to_array(lexemes, ' '))
    FROM unnest(
      ${column((d) => d.id)}::int[], ${column((d) => d.item)}::int[], ${column((d) => d.version)}::int[],
      ${column((d) => d.attachmentId)}::text[],
      ${column((d) => d.length)}::int[], ${column((d) => d.live)}::bool[], ${column((d) => d.dictionary)}::text[],
      ${column((d) => d.title)}::text[], ${column((d) => d.titleTerms)}::text[],
      ${column((d) => `{${packCounts(d.dictionary, d.counts).join(',')}}`)}::text[],
      ${column((d) => lexemesOf(d.counts, d.length).join(' '))}::text[]
    ) AS given (id, item, version, attachment_id, length, live, dictionary, title, title_terms, counts, lexemes)`);
}

async function insertBlocks(tenantId: string, documents: Document[]): Promise<void> {
  const blocks = documents.flatMap(({ id, blocks }) =>
    blocks.map((block, place) => ({ ...block, id, place })),
  );
  const column = <T>(read: (block: (typeof blocks)[number]) => T): T[] => blocks.map(read);
  await db.run(sql`
    INSERT INTO search_blocks (tenant_id, document, place, anchor, headings, text, terms, page)
    SELECT ${tenantId}, * FROM unnest(
      ${column((b) => b.id)}::int[], ${column((b) => b.place)}::int[], ${column((b) => b.anchor)}::text[],
      ${column((b) => JSON.stringify(b.headings))}::jsonb[], ${column((b) => b.text)}::text[],
      ${column((b) => b.terms)}::text[], ${column((b) => b.page)}::int[])`);
}
