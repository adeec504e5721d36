import type { Hit } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { originColumns, type Origin } from '../attachments/place';
import { repeatedByPages } from '../attachments/repeats';
import { OWN_TEXT, rankWithin } from '../attachments/within-items';
import type { Ranked } from '../fusion';
import { titleBonus } from '../keyword/phrases';
import type { Plan } from '../keyword/plan';
import type { Ranking } from '../rank';
import { changedAt, type Selection } from '../selection';
import type { SemanticMatch } from '../semantic/nearest';
import { blockWeight } from './blocks';
import type { Place } from './place';

export type Section = Pick<Hit, 'id' | 'sourcePath' | 'version' | 'updatedAt' | 'collectionName'> &
  Place &
  Origin & { item: number; dictionary: string; text: string };

/** Where to look for an item's section. */
interface Lead {
  document: number;
  item: number;
  /** The item's nearest passage, which may be in another of its documents. */
  nearest: SemanticMatch | null | undefined;
  /** Whether meaning did more than words to find it, so that the nearest passage is the one to show. */
  isByMeaning: boolean;
}

function leadOf({ document, item, semantic, keyword }: Ranked, plan: Plan): Lead {
  if (semantic && plan.phrases.length === 0 && semantic.share > 2 * (keyword?.share ?? 0))
    return { document: semantic.document, item, nearest: semantic, isByMeaning: true };
  return { document, item, nearest: semantic, isByMeaning: false };
}

async function follow(selection: Selection, plan: Plan, leads: Lead[]): Promise<Section[]> {
  if (leads.length === 0) return [];
  const nearestBlocks = leads.map(({ document, nearest }) =>
    nearest?.document === document ? nearest.block : null,
  );
  const sections = await db.rows<Section>(
    sql`
      SELECT d.item, d.dictionary, i.*, b.anchor, b.headings, b.text, ${originColumns(sql`i.id`, sql`i.version`)}
      FROM unnest(
        ${leads.map(({ document }) => document)}::int[], ${leads.map(({ isByMeaning }) => isByMeaning)}::bool[],
        ${nearestBlocks}::int[]
      ) AS given (document, is_by_meaning, nearest),
      LATERAL (
        SELECT id, item, version, attachment_id, title, title_terms, dictionary, ${titleBonus(plan)} > 0 AS is_named
        FROM search_documents d WHERE id = given.document OFFSET 0) d,
      LATERAL (
        SELECT i.document_id AS id, i.slug, i.source_path, ${selection.version} AS version,
          ${changedAt(selection.status)} AS updated_at, c.slug AS collection_slug, c.name AS collection_name
        FROM items i JOIN collections c ON c.document_id = i.collection_id
        WHERE i.id = d.item AND ${selection.searches} OFFSET 0) i,
      LATERAL (
        SELECT b.anchor, b.headings, b.text, b.page FROM search_blocks b
        WHERE b.document = d.id AND (NOT given.is_by_meaning OR b.place = given.nearest)
        ORDER BY CASE WHEN d.is_named THEN 0 ELSE ${blockWeight(plan)} END DESC,
          (b.place = given.nearest AND NOT d.is_named) DESC, b.text = '', b.place
        LIMIT 1) b`,
    { prepared: true },
  );
  return sections.map((section) => {
    const { nearest, isByMeaning } = leads.find(({ item }) => item === section.item) ?? {};
    return isByMeaning ? { ...section, text: section.text.slice(nearest?.start) } : section;
  });
}

/** The same leads, as they would be if their items had no attachments. */
async function intoPages(
  selection: Selection,
  ranking: Pick<Ranking, 'plan' | 'meaning'>,
  leads: Lead[],
): Promise<Lead[]> {
  const items = leads.map(({ item }) => item);
  const { worded, near } = await rankWithin(selection, ranking, items, OWN_TEXT);
  return leads.flatMap((lead) => {
    const nearest = near.find(({ item }) => item === lead.item);
    const byWords = worded.find(({ item }) => item === lead.item);
    const best = lead.isByMeaning ? (nearest ?? byWords) : byWords;
    return best
      ? { ...lead, document: best.document, nearest, isByMeaning: lead.isByMeaning && !!nearest }
      : [];
  });
}

/** By item, the section that suits the query best. A page that says what its attachment does comes first. */
export async function sectionsOf(
  selection: Selection,
  ranking: Pick<Ranking, 'plan' | 'meaning'>,
  matches: Ranked[],
): Promise<Map<number, Section>> {
  const { plan } = ranking;
  const leads = matches.map((match) => leadOf(match, plan));
  const sections = await follow(selection, plan, leads);
  const attached = sections.filter(({ attachmentId }) => attachmentId !== null);
  const repeated = new Set((await repeatedByPages(selection, plan, attached)).map(({ item }) => item));
  const instead = await intoPages(
    selection,
    ranking,
    leads.filter(({ item }) => repeated.has(item)),
  );
  const own = await follow(selection, plan, instead);
  return new Map([...sections, ...own].map((section) => [section.item, section]));
}
