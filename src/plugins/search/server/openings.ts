import type { Actor } from '../../../contracts/roles';
import { db, sql } from '../../../platform/db';
import { readable } from '../../content/server';
import { attachmentOf, originColumns, type Origin } from './attachments/place';
import { sectionUrl } from './results/hits';
import type { Place } from './results/place';
import { PASSAGE_CHARACTERS } from './retrieve';
import { splitText } from './text/split';
import type { Passage } from './types';

type Block = Pick<Passage, 'itemId' | 'version' | 'collectionId' | 'text'> & Place & Origin;

/** How each of the first `sections` sections of these published pages begins, in their order. Attachments follow a short page. */
export async function openingPassages(actor: Actor, itemIds: string[], sections: number): Promise<Passage[]> {
  const blocks = await db.rows<Block>(sql`
    SELECT i.document_id AS item_id, i.published_version AS version, i.collection_id, i.slug,
      home.slug AS collection_slug, b.*
    FROM items i JOIN collections home ON home.document_id = i.collection_id, LATERAL (
      SELECT b.anchor, b.headings, b.text, ${originColumns(sql`i.document_id`, sql`d.version`)},
        row_number() OVER (ORDER BY d.attachment_id IS NOT NULL, d.id, b.place) AS place
      FROM search_documents d JOIN search_blocks b ON b.document = d.id
      WHERE d.item = i.id AND d.version = i.published_version AND b.text <> ''
      ORDER BY place LIMIT ${sections}) b
    WHERE i.document_id = ANY(${itemIds}::text[]) AND ${readable(actor)}
    ORDER BY b.place, i.id`);
  return blocks.map((block) => {
    const { itemId, version, collectionId, title, anchor, headings } = block;
    const [first] = splitText(block.text, PASSAGE_CHARACTERS);
    const text = block.text.slice(first?.start, first?.end).trim();
    const url = sectionUrl(actor, block);
    return {
      itemId,
      version,
      collectionId,
      title,
      url,
      anchor,
      headings,
      text,
      score: 0,
      similarity: null,
      coverage: 0,
      relevance: null,
      ...attachmentOf(block),
    };
  });
}
