import type { Citation } from '../../../../contracts/chat';
import { placeInFile } from '../../../../contracts/source-name';
import { db, sql } from '../../../../platform/db';
import { loadText } from '../../../content/server';
import type { Passage } from '../../../search/server';
import { byReading, byWords } from '../excerpts/answering-first';
import { continued, excerptAround, type Excerpt } from '../excerpts/excerpt';
import { sectionBlocks } from '../excerpts/section-blocks';
import { quoteOf, statementsOf, type Statement } from '../excerpts/statements';

/** A passage, taken apart. */
export interface Source extends Passage {
  n: number;
  sourcePath: string | null;
  /** Its title, attachment and headings. */
  label: string;
  /** Its own and those around it, in the page's order. */
  statements: Statement[];
  /** The same, the likeliest answer first. */
  ranked: Statement[];
  /** What the built-in answer quotes of it. */
  lead: Excerpt;
}

/** An answer often follows the sentence that announces it. */
const LEAD_CHARACTERS = 400;

async function statementsIn({ itemId, version, anchor, text, attachment }: Passage): Promise<Statement[]> {
  if (attachment) return statementsOf(text);
  const { html } = await loadText({ itemId, number: version });
  return statementsOf(text, sectionBlocks(html, anchor));
}

/** Finds in each passage what answers the question, and numbers them on from the `earlier` sources. */
export async function readSources(
  passages: Passage[],
  question: string,
  earlier: Source[] = [],
): Promise<Source[]> {
  const rows = await db.rows<{ id: string; sourcePath: string | null }>(sql`
    SELECT document_id AS id, source_path FROM items WHERE document_id = ANY(${passages.map(({ itemId }) => itemId)})`);
  const sources = [...earlier];
  for (const passage of passages) {
    const { itemId, title, attachment, headings, relevance } = passage;
    const label = [...new Set([title, ...(attachment ? [placeInFile(attachment)] : []), ...headings])].join(
      ' › ',
    );
    const statements = await statementsIn(passage);
    let weighed = byWords(statements, question, label);
    // Only the first is worth the time, and only if the cross-encoder knows its language.
    if (sources.length === 0 && relevance !== null)
      weighed = await byReading(statements, weighed, question, headings.at(-1) ?? title);
    const ranked = weighed.map(({ statement }) => statement);
    if (!ranked[0]) continue;
    const lead = continued(statements, excerptAround(statements, ranked[0]), LEAD_CHARACTERS);
    // Pages repeat each other, and two passages may lead to one procedure.
    if (sources.some((source) => quoteOf(source.lead) === quoteOf(lead))) continue;
    const sourcePath = rows.find(({ id }) => id === itemId)?.sourcePath ?? null;
    sources.push({ ...passage, n: sources.length + 1, sourcePath, label, statements, ranked, lead });
  }
  return sources;
}

export function cite(source: Source, excerpt: Excerpt = source.lead): Citation {
  const { n, itemId, version, title, headings, url, sourcePath, attachment } = source;
  const heading = headings.at(-1) ?? null;
  return {
    n,
    itemId,
    version,
    title,
    heading,
    url,
    sourcePath,
    quote: quoteOf(excerpt),
    ...(attachment && { attachment }),
  };
}
