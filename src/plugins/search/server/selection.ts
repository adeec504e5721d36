import type { Actor } from '../../../contracts/roles';
import { all, db, sql, type Sql } from '../../../platform/db';
import { itemsSettled, readable, remembered, RIGHTS_SETTLED, visibleCollections } from '../../content/server';
import { criteriaOf, isDraft, type Criteria, type Filters, type Narrowing } from './criteria';
import type { Corpus } from './keyword/bm25';
import { ROLE, type Labels } from './memory/catalogue';
import { indexOf } from './memory/indexes';
import { View, type Sieve } from './memory/view';

/** The criteria of one search, laid over its tenant's index. */
export interface Selection extends Criteria {
  /** What it may find. */
  pages: View;
  /** The pages whose words a query may be completed or mended to, whatever the filters. */
  known: View;
  collections: OpenCollection[];
  corpus: Corpus;
}

export interface OpenCollection {
  id: string;
  slug: string;
  name: string;
  language: string;
  /** By the caller's filters. */
  isChosen: boolean | null;
}

/** The half of the read filter that depends on who asks. The index holds the other half. */
function openCollections({ actor, inCollections }: Criteria): Promise<OpenCollection[]> {
  const query = sql`
    SELECT c.document_id AS id, c.slug, c.name, c.language, ${all(inCollections)} AS is_chosen
    FROM collections c, LATERAL (SELECT c.document_id AS collection_id) i WHERE ${visibleCollections(actor)}`;
  return remembered(actor.tenantId, JSON.stringify(query.compile()), () =>
    db.rows(query, { overtakes: RIGHTS_SETTLED }),
  );
}

function admitting(
  collections: OpenCollection[],
  { tags = [], withoutTags = [] }: Partial<Narrowing> = {},
): Sieve['admits'] {
  const ids = new Set(collections.map(({ id }) => id));
  const has = (labels: Labels, tag: string): boolean =>
    labels.tags.some((own) => own.toLowerCase() === tag.toLowerCase());
  return (labels) =>
    ids.has(labels.collectionId) &&
    tags.every((tag) => has(labels, tag)) &&
    !withoutTags.some((tag) => has(labels, tag));
}

export async function select(actor: Actor, filters: Filters, more?: Partial<Narrowing>): Promise<Selection> {
  const criteria = await criteriaOf(actor, filters, more);
  const { status, reading, period, among, except, ownTextOnly } = criteria;
  const index = await indexOf(actor.tenantId);
  const collections = await openCollections(criteria);
  const { sets } = index;
  const languages = (): string => collections.map(({ id, language }) => `${id} ${language}`).join();
  const readables = await Promise.all([
    ...(status === 'published' ? [] : [sets.of(readable(actor, status))]),
    ...(reading ? [sets.lasting(reading, languages())] : []),
  ]);
  const chosen = await Promise.all([
    ...(period.length > 0 ? [sets.lasting(all(period), '')] : []),
    ...among.map((condition) => sets.of(condition)),
  ]);
  const left = await Promise.all(except.map((condition) => sets.of(condition)));

  const role = status === 'published' ? ROLE.live : isDraft(status) ? ROLE.ofDraft : ROLE.ofPublished;
  const refused = ownTextOnly ? ROLE.attached : 0;
  const admits = admitting(
    collections.filter(({ isChosen }) => isChosen),
    criteria,
  );
  return {
    ...criteria,
    pages: new View(index, { role, refused, admits, among: [...readables, ...chosen], except: left }),
    known: new View(index, { role, refused, admits: admitting(collections), among: readables, except: [] }),
    collections,
    corpus: index.catalogue.corpus,
  };
}

/** For `overtakes`, in a read of these documents and their items. */
export function documentsSettled({ pages }: Selection, documents: number[]): Sql {
  const items = pages.slotsOf(documents).map((slot) => pages.candidate(slot).item);
  return itemsSettled(sql`item = ANY(${items}::int[])`);
}
