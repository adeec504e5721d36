import type { CollectionFields } from '../../../../contracts/collections';
import type { Actor } from '../../../../contracts/roles';
import { db, insertInto, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict, invalid } from '../../../../platform/problem';
import { signal } from '../../../../platform/signal';
import { effectiveSettings, recordChange } from '../../../access/server';
import { slugify } from '../../../../markdown';
import { findCollection } from './collection';
import type { CollectionRow } from './row';

const changed = signal<[actor: Actor, before: CollectionRow, after: CollectionRow]>();

/** Listeners run inside the transaction of a collection's update. */
export const onCollectionChanged = changed.listen;

/** Takes the slug over from any collection that only used to have it. */
async function claimSlug({ tenantId }: Actor, id: string, slug: string): Promise<void> {
  await db.run(sql`
    ${insertInto('collection_addresses', [{ tenantId, slug, collectionId: id }])}
    ON CONFLICT (tenant_id, slug) DO UPDATE SET collection_id = EXCLUDED.collection_id`);
}

async function checkSlug({ tenantId }: Actor, id: string, slug: string): Promise<void> {
  const taken = await db.one(
    sql`SELECT FROM collections WHERE tenant_id = ${tenantId} AND slug = ${slug} AND document_id <> ${id}`,
  );
  if (taken) throw conflict('slug_taken', `There is already a collection at "${slug}".`);
}

async function record(actor: Actor, operation: string, id: string): Promise<CollectionRow> {
  const snapshot = await findCollection(actor, id);
  await recordChange(actor, { kind: 'collection', refId: id, operation, snapshot });
  return snapshot;
}

export async function createCollection(actor: Actor, fields: CollectionFields): Promise<CollectionRow> {
  const name = fields.name ?? fields.slug;
  if (name === undefined) throw invalid('name', 'Give a name, a slug or both');
  const id = newId();
  const now = new Date().toISOString();
  const row = {
    documentId: id,
    tenantId: actor.tenantId,
    slug: fields.slug ?? slugify(name),
    name,
    description: fields.description ?? '',
    visibility: fields.visibility ?? 'tenant',
    language: fields.language ?? (await effectiveSettings(actor)).language,
    openContributions: fields.openContributions ?? false,
    createdAt: now,
    updatedAt: now,
  };
  return db.transaction(async () => {
    await checkSlug(actor, id, row.slug);
    await db.run(insertInto('collections', [row]));
    await claimSlug(actor, id, row.slug);
    return record(actor, 'create', id);
  });
}

/** Holds the collection's row until the transaction ends, and reads it afresh. */
export async function lockCollection(actor: Actor, idOrSlug: string): Promise<CollectionRow> {
  const { id } = await findCollection(actor, idOrSlug);
  await db.run(sql`SELECT FROM collections WHERE document_id = ${id} FOR NO KEY UPDATE`);
  return findCollection(actor, id);
}

export function updateCollection(
  actor: Actor,
  idOrSlug: string,
  fields: CollectionFields,
): Promise<CollectionRow> {
  return db.transaction(async () => {
    const before = await lockCollection(actor, idOrSlug);
    const { id, slug, name, description, visibility, language, openContributions } = { ...before, ...fields };
    await checkSlug(actor, id, slug);
    await db.run(sql`
      UPDATE collections SET slug = ${slug}, name = ${name}, description = ${description}, visibility = ${visibility},
        language = ${language}, open_contributions = ${openContributions}, updated_at = now()
      WHERE document_id = ${id}`);
    await claimSlug(actor, id, slug);
    const after = await record(actor, 'update', id);
    await changed.send(actor, before, after);
    return after;
  });
}

export function deleteCollection(actor: Actor, idOrSlug: string): Promise<void> {
  return db.transaction(async () => {
    const { id } = await lockCollection(actor, idOrSlug);
    if (await db.one(sql`SELECT FROM items WHERE collection_id = ${id} LIMIT 1`)) {
      throw conflict(
        'not_empty',
        'Only an empty collection can be deleted. Drafts and items in the trash count.',
      );
    }
    await record(actor, 'delete', id);
    await db.run(sql`DELETE FROM collections WHERE document_id = ${id}`);
  });
}
