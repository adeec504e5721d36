import { db, sql } from '../../../../platform/db';
import { packCounts } from '../keyword/bm25';
import { dictionaryFor } from '../text/dictionaries';
import { analyse, type Analysed } from './analyse';
import type { PageText } from './blocks';
import { languageOf } from './page-language';
import type { Tally } from './tally';
import { addTitles } from './titles';

/** Raise it, with a new index of the outdated rows, when pages must be indexed again. */
export const ANALYSIS = 2;

/** A version, or an attachment that goes with it, that search should hold. */
export interface Entry {
  /** items.id */
  item: number;
  version: number;
  attachmentId: string | null;
  live: boolean;
  /** Null if the language is to be detected. */
  stated: string | null;
}

type Page = Entry & PageText & { language: string; dictionary: string };
type Document = Page & Analysed & { id: number };

export async function addDocuments(
  tenantId: string,
  given: (Entry & PageText)[],
  tally: Tally,
): Promise<void> {
  const pages: Page[] = [];
  for (const page of given) {
    const language = languageOf(page);
    pages.push({ ...page, language, dictionary: await dictionaryFor(language) });
  }
  const parts: (Page & Analysed)[] = [];
  for (const dictionary of new Set(pages.map((page) => page.dictionary))) {
    const group = pages.filter((page) => page.dictionary === dictionary);
    const analysis = await analyse(group, dictionary);
    tally.learn(analysis.words);
    group.forEach((page, index) =>
      analysis.pages[index]?.forEach((part) => parts.push({ ...page, ...part })),
    );
  }
  if (parts.length === 0) return;

  const ids = await db.column<number>(
    sql`SELECT nextval('search_documents_id_seq') FROM generate_series(1, ${parts.length}::int)`,
    { prepared: true },
  );
  const documents = parts.map((part, index) => ({ ...part, id: ids[index] ?? 0 }));
  const live = documents.filter((document) => document.live);
  for (const document of documents) tally.add(document);
  await insertDocuments(tenantId, documents);
  await insertBlocks(tenantId, documents);
  await addTitles(tenantId, live);
}

async function insertDocuments(tenantId: string, documents: Document[]): Promise<void> {
  const column = <T>(read: (document: Document) => T): T[] => documents.map(read);
  await db.run(
    sql`
    INSERT INTO search_documents
      (analysis, tenant_id, id, item, version, attachment_id, length, live, dictionary, stated, language, title,
        title_terms, counts)
    SELECT ${ANALYSIS}, ${tenantId}, * FROM unnest(
      ${column((d) => d.id)}::int[], ${column((d) => d.item)}::int[], ${column((d) => d.version)}::int[],
      ${column((d) => d.attachmentId)}::text[],
      ${column((d) => d.length)}::int[], ${column((d) => d.live)}::bool[], ${column((d) => d.dictionary)}::text[],
      ${column((d) => d.stated)}::text[], ${column((d) => d.language)}::text[],
      ${column((d) => d.title)}::text[], ${column((d) => d.titleTerms)}::text[],
      ${column((d) => packCounts(d.dictionary, d.counts))}::bytea[])`,
    { prepared: true },
  );
}

async function insertBlocks(tenantId: string, documents: Document[]): Promise<void> {
  const blocks = documents.flatMap(({ id, blocks }) =>
    blocks.map((block, place) => ({ ...block, id, place })),
  );
  const column = <T>(read: (block: (typeof blocks)[number]) => T): T[] => blocks.map(read);
  await db.run(
    sql`
    INSERT INTO search_blocks (tenant_id, document, place, anchor, headings, text, terms, page)
    SELECT ${tenantId}, * FROM unnest(
      ${column((b) => b.id)}::int[], ${column((b) => b.place)}::int[], ${column((b) => b.anchor)}::text[],
      ${column((b) => JSON.stringify(b.headings))}::jsonb[], ${column((b) => b.text)}::text[],
      ${column((b) => b.terms)}::text[], ${column((b) => b.page)}::int[])`,
    { prepared: true },
  );
}
