import type { Hit } from '../../../../contracts/search';
import { db, json, sql } from '../../../../platform/db';
import { readable } from '../../../content/server';
import { originColumns, type Origin } from '../attachments/place';
import { repeatedByPages } from '../attachments/repeats';
import { rankWithin } from '../attachments/within-items';
import { changedAt } from '../criteria';
import type { Ranked } from '../fusion';
import { termsOf } from '../keyword/document-terms';
import type { Plan } from '../keyword/plan';
import type { Ranking } from '../rank';
import { documentsSettled, type Selection } from '../selection';
import type { SemanticMatch } from '../semantic/nearest';
import { blockWeigher } from './blocks';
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

/** A page that the query names opens at its top. Else its words choose, and its meaning breaks a tie. */
async function placesOf(
  selection: Selection,
  plan: Plan,
  leads: Lead[],
): Promise<{ document: number; place: number }[]> {
  const worded = leads.filter(({ isByMeaning }) => !isByMeaning).map(({ document }) => document);
  const [terms, weigh] = [await termsOf(selection, worded), blockWeigher(plan)];
  return leads.map(({ document, nearest, isByMeaning }) => {
    const near = nearest?.document === document ? nearest.block : null;
    const own = terms.get(document);
    if (isByMeaning || !own) return { document, place: near ?? 0 };
    const isNamed = plan.titleLines.some((line) => own.title.startsWith(line));
    const [best] = weigh(own).sort(
      (a, b) =>
        (isNamed ? 0 : b.weight - a.weight || Number(b.place === near) - Number(a.place === near)) ||
        Number(a.isBare) - Number(b.isBare),
    );
    return { document, place: best?.place ?? 0 };
  });
}

/** Whatever the index has said, no hit is shown that does not pass the read filter here. */
async function follow(selection: Selection, plan: Plan, leads: Lead[]): Promise<Section[]> {
  if (leads.length === 0) return [];
  const { actor, status, version, searches } = selection;
  const sections = await db.rows<Section>(
    sql`
      SELECT d.item, d.dictionary, i.*, b.anchor, b.headings, b.text, ${originColumns(sql`i.id`, sql`i.version`)}
      FROM jsonb_to_recordset(${json(await placesOf(selection, plan, leads))}) AS given (document int, place int),
      LATERAL (
        SELECT id, item, version, attachment_id, title, dictionary FROM search_documents WHERE id = given.document OFFSET 0) d,
      LATERAL (
        SELECT i.document_id AS id, i.slug, i.source_path, ${version} AS version,
          ${changedAt(status)} AS updated_at, home.slug AS collection_slug, home.name AS collection_name
        FROM items i JOIN collections home ON home.document_id = i.collection_id
        WHERE i.id = d.item AND ${searches} AND ${readable(actor, status)} OFFSET 0) i,
      LATERAL (
        SELECT anchor, headings, text, page FROM search_blocks WHERE document = d.id AND place = given.place OFFSET 0) b`,
    {
      prepared: true,
      overtakes: documentsSettled(
        selection,
        leads.map(({ document }) => document),
      ),
    },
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
  const { worded, near } = await rankWithin(selection, ranking, items, 'own');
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
