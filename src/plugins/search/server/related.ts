import type { Actor } from '../../../contracts/roles';
import type { LanguageChoice, RelatedItem } from '../../../contracts/search';

import { db, sql } from '../../../platform/db';
import { effectiveSettings } from '../../access/server';
import { findItem, loadVersion, type PlacedItem } from '../../content/server';
import { byMeaning } from './fusion';
import { distinctiveTerms } from './keyword/distinctive-terms';
import { NO_WORDS } from './keyword/plan';
import { rank } from './rank';
import { presentHits } from './results/hits';
import { select } from './selection';
import { currentModel } from './semantic/models';
import { rankByMeaning, type Meaning, type Point } from './semantic/nearest';
import { LANES } from './semantic/queue';
import { languagesOf } from './semantic/reach';
import { ofModel, type Model } from './semantic/vectors';

const WORDS_ASKED = 12;
/** A page says what it is about near its start, and a long one would take long to read. */
const PASSAGES_READ = 32;

/** The nearest published items in the same collection: by meaning, or by words while the item has no vectors. */
export async function relatedItems(
  actor: Actor,
  itemId: string,
  limit: number,
  choice: LanguageChoice,
): Promise<RelatedItem[]> {
  const item = await findItem(actor, itemId, 'published');
  const itself = sql`i.document_id = ${item.id}
    OR (i.collection_id = ${item.collectionId} AND i.translation_key = ${item.translationKey})`;
  const preferLanguage = choice.preferLanguage ?? item.language ?? item.collectionLanguage;
  const selection = await select(
    actor,
    { collection: item.collectionId, language: choice.language, preferLanguage },
    { except: [itself], ownTextOnly: true },
  );
  const meaning = await meaningOfItem(item);
  const { minSimilarity: threshold } = await effectiveSettings(actor);
  const near =
    meaning && (await rankByMeaning(selection, meaning, { wanted: limit, threshold, exact: false }));
  // The pages of another language may have no vectors to compare with this one's.
  const goesByWords =
    !near || (near.matches.length === 0 && (await languagesOf(actor.tenantId)).documents.size > 1);
  const matches = goesByWords
    ? (await rank(selection, await wordsOf(actor, item), { mode: 'keyword', wanted: limit })).matches
    : near.matches.map(byMeaning);
  // The link is to the page as a whole, so no passage picks its section.
  const pages = matches.slice(0, limit).map((match) => ({ ...match, keyword: null, semantic: null }));
  const similarities = new Map(matches.map(({ item, semantic }) => [item, semantic?.similarity ?? null]));
  return (await presentHits(selection, { plan: NO_WORDS, meaning: null }, pages)).map(([match, hit]) => ({
    ...hit,
    url: hit.url.replace(/#.*/, ''),
    heading: null,
    similarity: similarities.get(match.item) ?? null,
  }));
}

async function meaningOfItem(item: PlacedItem): Promise<Meaning | null> {
  const points: Point[] = [];
  for (const lane of LANES) {
    const model = await currentModel(lane);
    if (!model || model.id === points[0]?.model.id) continue;
    const mean = await meanVector(item, model);
    if (mean) points.push({ model, vector: Float32Array.from(mean), isForeignOnly: points.length > 0 });
  }
  return points.length > 0 ? { points } : null;
}

async function meanVector(item: PlacedItem, model: Model): Promise<number[] | undefined> {
  const [mean] = await db.column<number[] | null>(sql`
    SELECT avg(embedding)::real[] FROM (
      SELECT embedding FROM (
        SELECT vector FROM items i
        JOIN search_documents d ON d.item = i.id AND d.version = i.published_version AND d.attachment_id IS NULL
        JOIN search_passages p ON p.document = d.id
        WHERE i.document_id = ${item.id} ORDER BY p.document, p.block, p.start OFFSET 0
      ) p, LATERAL (SELECT embedding FROM search_vectors WHERE id = p.vector AND ${ofModel(model)} OFFSET 0) v
      LIMIT ${PASSAGES_READ}) first`);
  // pgvector has l2_normalize only from 0.7.
  const length = Math.hypot(...(mean ?? [])) || 1;
  return mean?.map((value) => value / length);
}

async function wordsOf(actor: Actor, item: PlacedItem): Promise<string> {
  const { title, sections, language } = await loadVersion({
    itemId: item.id,
    number: item.publishedVersion ?? 0,
  });
  const text = sections.map((section) => section.text).join('\n');
  const terms = await distinctiveTerms(
    actor,
    { title, text, language: language ?? item.collectionLanguage },
    WORDS_ASKED,
  );
  // After a full stop, the last is not taken for half typed.
  return `${terms.map(({ word }) => word).join(' ')}.`;
}
