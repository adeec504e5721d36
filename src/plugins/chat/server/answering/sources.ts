import type { Citation } from '../../../../contracts/chat';
import { db, sql } from '../../../../platform/db';
import type { Passage } from '../../../search/server';
import { bestQuote } from './quote';

export type Source = Passage & { sourcePath: string | null };

/** One version of one item. */
export interface VersionRef {
  itemId: string;
  version: number;
}

export async function asSources(passages: Passage[]): Promise<Source[]> {
  const worded = passages.filter(({ text }) => text.trim() !== '');
  if (worded.length === 0) return [];
  const rows = await db.rows<{ id: string; sourcePath: string | null }>(sql`
    SELECT document_id AS id, source_path FROM items WHERE document_id = ANY(${worded.map(({ itemId }) => itemId)})`);
  const paths = new Map(rows.map(({ id, sourcePath }) => [id, sourcePath]));
  return worded.map((passage) => ({ ...passage, sourcePath: paths.get(passage.itemId) ?? null }));
}

/** Numbers the sources from 1, and quotes from each what says most about `wanted`. */
export function cite(sources: Source[], wanted: (n: number) => string): Citation[] {
  return sources.map(({ itemId, version, title, headings, url, sourcePath, text }, index) => ({
    n: index + 1,
    itemId,
    version,
    title,
    heading: headings.at(-1) ?? null,
    url,
    sourcePath,
    quote: bestQuote(text, wanted(index + 1)),
  }));
}

export function distinctVersions(refs: VersionRef[]): VersionRef[] {
  return [
    ...new Map(refs.map(({ itemId, version }) => [`${itemId}@${version}`, { itemId, version }])).values(),
  ];
}
