import { collectionUrl } from '../../../../contracts/addresses';
import type { AssistRequest } from '../../../../contracts/assist';
import type { Actor } from '../../../../contracts/roles';
import { sql, type Sql } from '../../../../platform/db';
import { effectiveSettings } from '../../../access/server';
import { slugifyPath } from '../../../../markdown';
import { checkPageSize, findCollection, getWorkingCopy, readable } from '../../../content/server';
import type { Reading } from '../reading/read-page';
import { readingOf } from '../reading/reading-thread';

/** The text that an assist works on, and for whom. */
export interface Subject {
  actor: Actor;
  itemId: string | null;
  markdown: string;
  language: string;
  reading: Reading;
  /** The items, on alias `i`, whose tags and titles a result may name. */
  surroundings: Sql;
}

export async function subjectOf(actor: Actor, request: AssistRequest): Promise<Subject> {
  const item = request.itemId === undefined ? undefined : await getWorkingCopy(actor, request.itemId);
  const markdown = request.markdown ?? item?.markdown ?? '';
  checkPageSize(markdown);
  const home = item?.collectionId ?? request.collectionId;
  const collection = home === undefined ? undefined : await findCollection(actor, home);
  const base = collection && {
    collectionUrl: collectionUrl(actor.tenantSlug, collection.slug),
    slug: slugifyPath(request.slug ?? item?.slug ?? ''),
  };
  return {
    actor,
    itemId: item?.id ?? null,
    markdown,
    language: item?.language ?? collection?.language ?? (await effectiveSettings(actor)).language,
    reading: await readingOf({ markdown, title: request.title ?? item?.title ?? '', base }),
    surroundings: readable(actor),
  };
}

/** For a result that others will see too, who may be able to read less than the actor. */
export function forSharing(subject: Subject, collectionId: string): Subject {
  const open = sql`SELECT document_id FROM collections WHERE visibility <> 'restricted' OR document_id = ${collectionId}`;
  return { ...subject, surroundings: sql`${subject.surroundings} AND i.collection_id IN (${open})` };
}
