import { LIMITS } from '../../../../contracts/limits';
import {
  BUILTIN_MODEL,
  type DefaultModel,
  type Model,
  type ModelChange,
  type NewModel,
} from '../../../../contracts/models';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict, forbidden } from '../../../../platform/problem';
import { recordChange } from '../../../access/server';
import { catalogueOf, findModel, type ModelRow } from './catalogue';
import { checkedHost } from './hosts';
import { ownedBy, type Owner } from './owner';
import { presentDefault } from './present';
import { getModel } from './queries';
import { sealKey } from './sealed-key';

async function lockOwnModel(owner: Owner, id: string): Promise<ModelRow> {
  await db.run(sql`SELECT FROM models WHERE id = ${id} AND ${ownedBy(owner)} FOR UPDATE`);
  const row = findModel(await catalogueOf(owner), id);
  if (row.level !== owner.level) throw forbidden('An inherited model is changed where it was added.');
  return row;
}

async function audited(actor: Actor, owner: Owner, id: string, operation: string): Promise<Model> {
  const shown = await getModel(owner, id);
  const { level, name, provider, host, model, contextTokens, hasApiKey } = shown;
  // Every moderator of the tenant reads the trail, and the installation's addresses are not theirs to see.
  const snapshot = {
    level,
    name,
    provider,
    model,
    contextTokens,
    hasApiKey,
    ...(owner.tenantId && { host }),
  };
  await recordChange(actor, { kind: 'model', refId: id, operation, snapshot });
  return shown;
}

export function addModel(actor: Actor, owner: Owner, fields: NewModel): Promise<Model> {
  const host = checkedHost(owner.level, fields.host);
  const id = newId();
  return db.transaction(async () => {
    const [count = 0] = await db.column<number>(sql`SELECT count(*) FROM models WHERE ${ownedBy(owner)}`);
    if (count >= LIMITS.modelsPerOwner) {
      throw conflict(
        'too_many_models',
        `There can be ${LIMITS.modelsPerOwner} models here. Remove one first.`,
      );
    }
    await db.run(sql`
      INSERT INTO models (id, tenant_id, member_id, name, provider, host, model, context_tokens, sealed_key)
      VALUES (${id}, ${owner.tenantId}, ${owner.memberId}, ${fields.name ?? fields.model}, ${fields.provider},
        ${host}, ${fields.model}, ${fields.contextTokens ?? null},
        ${fields.apiKey ? sealKey(fields.apiKey, id) : null})`);
    return audited(actor, owner, id, 'create');
  });
}

function keyAfter(before: ModelRow, host: string, apiKey: ModelChange['apiKey']): string | null {
  if (apiKey !== undefined) return apiKey === null ? null : sealKey(apiKey, before.id);
  // Otherwise whoever may edit a model could have its key sent to a server of their own.
  return new URL(host).origin === new URL(before.host).origin ? before.sealedKey : null;
}

export function changeModel(actor: Actor, owner: Owner, id: string, change: ModelChange): Promise<Model> {
  return db.transaction(async () => {
    const before = await lockOwnModel(owner, id);
    const { name, provider, model, contextTokens } = { ...before, ...change };
    const host = change.host === undefined ? before.host : checkedHost(owner.level, change.host);
    await db.run(sql`
      UPDATE models SET name = ${name}, provider = ${provider}, host = ${host}, model = ${model},
        context_tokens = ${contextTokens}, sealed_key = ${keyAfter(before, host, change.apiKey)}
      WHERE id = ${id}`);
    return audited(actor, owner, id, 'update');
  });
}

export function removeModel(actor: Actor, owner: Owner, id: string): Promise<void> {
  return db.transaction(async () => {
    await lockOwnModel(owner, id);
    await audited(actor, owner, id, 'delete');
    await db.run(sql`DELETE FROM model_choices WHERE model_id = ${id}`);
    await db.run(sql`DELETE FROM models WHERE id = ${id}`);
  });
}

export function chooseModel(actor: Actor, owner: Owner, id: string | null): Promise<DefaultModel> {
  return db.transaction(async () => {
    if (id !== null && id !== BUILTIN_MODEL) findModel(await catalogueOf(owner), id);
    await db.run(sql`DELETE FROM model_choices WHERE ${ownedBy(owner)}`);
    if (id !== null) {
      await db.run(sql`INSERT INTO model_choices VALUES (${owner.tenantId}, ${owner.memberId}, ${id})`);
    }
    await recordChange(actor, {
      kind: 'default-model',
      refId: `model-of-${owner.memberId ?? owner.tenantId ?? owner.level}`,
      operation: 'update',
      snapshot: { level: owner.level, id },
    });
    return presentDefault(await catalogueOf(owner));
  });
}
