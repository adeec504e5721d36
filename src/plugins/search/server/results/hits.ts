import { itemUrl } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import type { Hit } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import type { Ranked } from '../fusion';
import { titleBonus } from '../keyword/phrases';
import type { Plan } from '../keyword/plan';
import { changedAt, type Selection } from '../selection';
import { blockWeight } from './blocks';
import { findMarks } from './highlight';
import { snippetOf } from './snippet';

export interface Place {
  collectionSlug: string;
  slug: string;
  anchor: string | null;
  headings: string[];
}

type Row = Pick<Hit, 'id' | 'title' | 'sourcePath' | 'version' | 'updatedAt' | 'collectionName'> &
  Place & { document: number; dictionary: string; block: number; text: string };

export function sectionUrl(actor: Actor, { collectionSlug, slug, anchor }: Place): string {
  return itemUrl(actor.tenantSlug, collectionSlug, slug) + (anchor ? `#${encodeURIComponent(anchor)}` : '');
}

/** The block of the nearest passage, where meaning did more than words to find the page. */
function nearestBlock({ semantic, keyword }: Ranked, plan: Plan): number | null {
  const isByMeaning = semantic && plan.phrases.length === 0 && semantic.share > 2 * (keyword?.share ?? 0);
  return isByMeaning ? semantic.block : null;
}

/** Each match with the section that suits the query best. One that has changed meanwhile is left out. */
export async function presentHits(
  selection: Selection,
  plan: Plan,
  matches: Ranked[],
): Promise<[Ranked, Hit][]> {
  if (matches.length === 0) return [];
  const rows = await db.rows<Row>(
    sql`
      SELECT d.id AS document, d.title, d.version, d.dictionary, i.*, b.*
      FROM unnest(
        ${matches.map(({ document }) => document)}::int[], ${matches.map((match) => nearestBlock(match, plan))}::int[],
        ${matches.map(({ semantic }) => semantic?.block ?? null)}::int[]
      ) AS given (document, chosen, nearest),
      LATERAL (
        SELECT id, item, title, title_terms, version, dictionary, ${titleBonus(plan)} > 0 AS is_named
        FROM search_documents d WHERE id = given.document OFFSET 0) d,
      LATERAL (
        SELECT i.document_id AS id, i.slug, i.source_path, ${changedAt(selection.status)} AS updated_at, c.slug AS collection_slug, c.name AS collection_name
        FROM items i JOIN collections c ON c.document_id = i.collection_id WHERE i.id = d.item OFFSET 0) i,
      LATERAL (
        SELECT b.place AS block, b.anchor, b.headings, b.text FROM search_blocks b
        WHERE b.document = d.id AND (given.chosen IS NULL OR b.place = given.chosen)
        ORDER BY CASE WHEN d.is_named THEN 0 ELSE ${blockWeight(plan)} END DESC,
          (b.place = given.nearest AND NOT d.is_named) DESC, b.text = '', b.place
        LIMIT 1) b`,
    { prepared: true },
  );
  const byDocument = new Map(rows.map((row) => [row.document, row]));
  const found = matches.flatMap((match) => {
    const row = byDocument.get(match.document);
    if (!row) return [];
    const { semantic } = match;
    const text = semantic && nearestBlock(match, plan) !== null ? row.text.slice(semantic.start) : row.text;
    return [{ match, row, text, dictionary: row.dictionary }];
  });
  const labels = found.map(({ row }) => ({
    ...row,
    text: [...new Set([row.title, ...row.headings])].join(' › '),
  }));
  const marks = await findMarks(plan, [...found, ...labels]);

  return found.map(({ match, row, text }, index): [Ranked, Hit] => {
    const [inText = [], inLabel = []] = [marks[index], marks[found.length + index]];
    // A hit shows why it was found, even when only its title or heading says so.
    const lead =
      inText.length === 0 && inLabel.length > 0 ? `${labels[index]?.text ?? ''}${text && ': '}` : '';
    const heading = row.headings.at(-1) ?? null;
    return [
      match,
      {
        id: row.id,
        title: row.title,
        url: sectionUrl(selection.actor, row),
        slug: row.slug,
        sourcePath: row.sourcePath,
        collectionId: match.collectionId,
        collectionName: row.collectionName,
        tags: match.tags,
        status: selection.status,
        version: row.version,
        updatedAt: row.updatedAt,
        heading,
        snippet: snippetOf(lead + text, lead ? inLabel : inText),
        score: match.score,
        similarity: match.semantic?.similarity ?? null,
      },
    ];
  });
}
