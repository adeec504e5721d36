import type { Actor } from '../../../contracts/roles';
import { db, json, sql } from '../../../platform/db';
import { readable } from '../../content/server';
import { isRerankingOn } from '../../models/server';
import { attachmentOf, originColumns, type Origin } from './attachments/place';
import { repeatedByPages } from './attachments/repeats';
import type { Ranked } from './fusion';
import { termsOf } from './keyword/document-terms';
import { questionCoverage } from './keyword/question-coverage';
import { passageSources } from './passage-sources';
import { rank, type Ranking } from './rank';
import { focusOf } from './reranking/focus';
import { ONLY_ENGLISH, rerankPassages, type Contender } from './reranking/rerank-passages';
import { blockWeigher } from './results/blocks';
import { findMarks } from './results/highlight';
import { sectionUrl } from './results/hits';
import type { Place } from './results/place';
import { select, type Selection } from './selection';
import { passagesOfDocument } from './semantic/nearest';
import { withRightOfWay } from './semantic/right-of-way';
import { splitText, type Span } from './text/split';
import type { Passage, PassageRequest, Retrieval } from './types';

type Embedded = Span & { block: number; similarity: number };
type Block = Pick<Passage, 'itemId' | 'version' | 'collectionId' | 'text'> &
  Place &
  Origin & { document: number; item: number; dictionary: string; language: string; block: number };
type Piece = Block & Pick<Passage, 'similarity'>;

/** Of each page, this many blocks are read for their words, and as many for their meaning. */
const BLOCKS_PER_PAGE = 3;
/** About the size of an embedded passage, for pages that have none yet. */
export const PASSAGE_CHARACTERS = 1000;
/** A passage that is not near in meaning must hold this much of the query's weight. */
const LEAST_COVERAGE = 0.4;

/** The passages that best answer a question. Throws a 404 `scope_missing`, as `scopeCondition` does. */
export function retrievePassages(
  actor: Actor,
  { query, limit, rerank, ...filters }: PassageRequest,
): Promise<Retrieval> {
  return withRightOfWay(actor.tenantId, async (leaveQueue) => {
    const selection = await select(actor, filters);
    const ranking = await rank(selection, query, { mode: 'hybrid', wanted: limit, mayUnquote: true });
    const passages = await passagesOf(selection, ranking, ranking.matches.slice(0, limit));
    const { degraded } = ranking;
    if (!rerank || !isRerankingOn()) return { passages: passages.slice(0, limit), degraded };
    leaveQueue();
    const reranked = await rerankPassages({ text: query, language: ranking.asked }, passages);
    const unranked = reranked.degraded === ONLY_ENGLISH ? null : reranked.degraded;
    return { passages: reranked.passages.slice(0, limit), degraded, unranked };
  });
}

async function piecesOf(selection: Selection, ranking: Ranking, documents: number[]): Promise<Piece[]> {
  const embedded = await embeddedPassages(ranking, documents);
  return (await bestBlocks(selection, ranking, documents, embedded)).flatMap((block) => {
    const own = embedded.get(block.document)?.filter((passage) => passage.block === block.block) ?? [];
    const spans =
      own.length > 0
        ? own
        : splitText(block.text, PASSAGE_CHARACTERS).map((span) => ({ ...span, similarity: null }));
    return spans.map(({ start, end, similarity }) => ({
      ...block,
      similarity,
      text: block.text.slice(start, end).trim(),
    }));
  });
}

/** The passages of these pages, best first. */
export async function passagesOf(
  selection: Selection,
  ranking: Ranking,
  pages: Ranked[],
  { keepWeak = false } = {},
): Promise<Contender[]> {
  const { plan, threshold } = ranking;
  const standing = new Map(pages.map(({ item, score }) => [item, score / (pages[0]?.score || 1)]));
  const { documents, readWhole } = await passageSources(selection, ranking, pages);
  const pieces = await piecesOf(selection, ranking, documents);
  const marks = await findMarks(
    plan,
    pieces.map((piece) => ({ ...piece, text: [piece.text, piece.label, ...piece.headings].join('\n') })),
  );
  const relevant = pieces
    .map((piece, index) => ({
      ...piece,
      marks: marks[index] ?? [],
      coverage: questionCoverage(plan, marks[index] ?? []),
    }))
    .filter(
      ({ text, coverage, similarity }) =>
        text !== '' && (keepWeak || coverage >= LEAST_COVERAGE || (similarity ?? -1) >= threshold),
    );
  // Only a page that is itself quoted can stand in for its attachment.
  const quoted = relevant.filter(
    ({ item, attachmentId }) => attachmentId === null && readWhole.includes(item),
  );
  const repeats = await repeatedByPages(
    selection,
    plan,
    relevant.filter(
      ({ item, attachmentId }) => attachmentId !== null && quoted.some((own) => own.item === item),
    ),
  );

  return relevant
    .filter((piece) => !repeats.includes(piece))
    .map((piece) => {
      const { item, itemId, version, collectionId, title, anchor, headings, text, similarity, coverage } =
        piece;
      return {
        itemId,
        version,
        collectionId,
        title,
        anchor,
        headings,
        text,
        similarity,
        coverage,
        relevance: null,
        item,
        language: piece.language,
        standing: standing.get(item) ?? 0,
        focus: focusOf(
          text,
          piece.marks.filter(({ end }) => end <= text.length),
        ),
        score: ((standing.get(item) ?? 0) + coverage + 2 * (similarity ?? coverage / 2)) / 4,
        url: sectionUrl(selection.actor, piece),
        ...attachmentOf(piece),
      };
    })
    .sort((a, b) => b.score - a.score);
}

/** For each document, nearest first. */
async function embeddedPassages({ meaning }: Ranking, documents: number[]): Promise<Map<number, Embedded[]>> {
  const byDocument = new Map(documents.map((document): [number, Embedded[]] => [document, []]));
  if (!meaning) return byDocument;
  const rows = await db.rows<Embedded & { document: number }>(sql`
    SELECT d.id AS document, block, start, stop AS end, similarity
    FROM unnest(${documents}::int[]) AS d (id), LATERAL (${passagesOfDocument(meaning)} OFFSET 0) p
    ORDER BY similarity DESC`);
  for (const row of rows) byDocument.get(row.document)?.push(row);
  return byDocument;
}

async function bestBlocks(
  selection: Selection,
  { plan }: Ranking,
  documents: number[],
  embedded: Map<number, Embedded[]>,
): Promise<Block[]> {
  const [terms, weigh] = [await termsOf(selection, documents), blockWeigher(plan)];
  const wanted = documents.flatMap((document) => {
    const own = terms.get(document);
    const written = own ? weigh(own).filter(({ isBare }) => !isBare) : [];
    const nearest = (embedded.get(document) ?? []).slice(0, BLOCKS_PER_PAGE).map(({ block }) => block);
    return written
      .sort((a, b) => b.weight - a.weight)
      .filter(({ place }, standing) => standing < BLOCKS_PER_PAGE || nearest.includes(place))
      .map(({ place }) => ({ document, place }));
  });
  return db.rows<Block>(sql`
    SELECT d.id AS document, d.item, d.version, d.dictionary, d.language, i.*,
      b.place AS block, b.anchor, b.headings, b.text, ${originColumns(sql`i.item_id`, sql`d.version`)}
    FROM jsonb_to_recordset(${json(wanted)}) AS given (document int, place int),
      LATERAL (SELECT * FROM search_documents WHERE id = given.document OFFSET 0) d,
      LATERAL (
        SELECT i.document_id AS item_id, i.collection_id, i.slug, home.slug AS collection_slug
        FROM items i JOIN collections home ON home.document_id = i.collection_id
        WHERE i.id = d.item AND ${selection.searches} AND ${readable(selection.actor, selection.status)} OFFSET 0) i,
      LATERAL (SELECT * FROM search_blocks WHERE document = d.id AND place = given.place OFFSET 0) b
    ORDER BY d.id, b.place`);
}
