import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { NewTemplate, Template, TemplateFields } from '../../../../contracts/templates';
import { db, insertInto, json, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict, notFound } from '../../../../platform/problem';
import { recordChange } from '../../../access/server';
import { findCollection } from '../collections/collection';
import { lockCollection } from '../collections/commands';

const COLUMNS = sql`id, collection_id, name, description, markdown, tags, updated_at`;

export async function listTemplates(actor: Actor, idOrSlug: string): Promise<Template[]> {
  const { id } = await findCollection(actor, idOrSlug);
  return db.rows(sql`SELECT ${COLUMNS} FROM page_templates WHERE collection_id = ${id} ORDER BY lower(name)`);
}

async function lockTemplate(actor: Actor, id: string): Promise<Template> {
  const template = await db.one<Template>(
    sql`SELECT ${COLUMNS} FROM page_templates WHERE id = ${id} AND tenant_id = ${actor.tenantId} FOR UPDATE`,
  );
  if (!template) throw notFound('template');
  return template;
}

async function checkName({
  id,
  collectionId,
  name,
}: Pick<Template, 'id' | 'collectionId' | 'name'>): Promise<void> {
  const taken = await db.one(
    sql`SELECT FROM page_templates WHERE collection_id = ${collectionId} AND lower(name) = lower(${name}) AND id <> ${id}`,
  );
  if (taken) throw conflict('name_taken', `The collection already has a template named "${name}".`);
}

/** The text stays out of the trail, so that deleting a template is the end of it. */
async function record(actor: Actor, operation: string, id: string): Promise<Template> {
  const template = await lockTemplate(actor, id);
  const { name, collectionId } = template;
  await recordChange(actor, { kind: 'template', refId: id, operation, snapshot: { name, collectionId } });
  return template;
}

export function createTemplate(actor: Actor, idOrSlug: string, fields: NewTemplate): Promise<Template> {
  return db.transaction(async () => {
    const { id: collectionId } = await lockCollection(actor, idOrSlug);
    const [count = 0] = await db.column<number>(
      sql`SELECT count(*) FROM page_templates WHERE collection_id = ${collectionId}`,
    );
    if (count >= LIMITS.templatesPerCollection)
      throw conflict('too_many', `A collection holds up to ${LIMITS.templatesPerCollection} templates.`);
    const row = { description: '', tags: [], ...fields, id: newId(), tenantId: actor.tenantId, collectionId };
    await checkName(row);
    await db.run(insertInto('page_templates', [row]));
    return record(actor, 'create', row.id);
  });
}

export function updateTemplate(actor: Actor, id: string, fields: Partial<TemplateFields>): Promise<Template> {
  return db.transaction(async () => {
    const after = { ...(await lockTemplate(actor, id)), ...fields };
    await checkName(after);
    await db.run(sql`
      UPDATE page_templates SET name = ${after.name}, description = ${after.description}, markdown = ${after.markdown},
        tags = ${json(after.tags)}, updated_at = now()
      WHERE id = ${id}`);
    return record(actor, 'update', id);
  });
}

export function deleteTemplate(actor: Actor, id: string): Promise<void> {
  return db.transaction(async () => {
    await record(actor, 'delete', id);
    await db.run(sql`DELETE FROM page_templates WHERE id = ${id}`);
  });
}
