import {
  ASSIST_KINDS,
  type AssistKind,
  type AssistResult,
  type Suggestion,
} from '../../../../contracts/assist';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { forbidden, notFound } from '../../../../platform/problem';
import {
  faceVersion,
  findItem,
  isModerator,
  isOwner,
  seesDraft,
  versionVisible,
  type PlacedItem,
} from '../../../content/server';

export function mayEdit(actor: Actor, item: PlacedItem): boolean {
  return isModerator(actor) || isOwner(actor, item) || seesDraft(actor, item);
}

async function editableItem(actor: Actor, id: string): Promise<PlacedItem> {
  const item = await findItem(actor, id, 'any');
  if (!mayEdit(actor, item)) throw forbidden("An item's suggestions are for those who may edit it.");
  return item;
}

export async function storeSuggestion(
  actor: Actor,
  { itemId, version, kind }: Pick<Suggestion, 'itemId' | 'version' | 'kind'>,
  result: AssistResult,
): Promise<void> {
  // What was put away comes back only if it is new, or a member asked for it. Nothing is kept of an erased version.
  await db.run(sql`
    INSERT INTO suggestions AS s (tenant_id, item_id, kind, version, result)
    SELECT ${actor.tenantId}, item_id, ${kind}, number, ${json(result)}
    FROM item_versions WHERE item_id = ${itemId} AND number = ${version} FOR KEY SHARE
    ON CONFLICT (item_id, kind) DO UPDATE SET version = EXCLUDED.version, result = EXCLUDED.result, created_at = now(),
      dismissed = s.dismissed AND s.result = EXCLUDED.result AND ${actor.memberId === null}`);
}

/** A suggestion repeats its version's words, so it is as visible as that version. */
export async function listSuggestions(actor: Actor, id: string): Promise<Suggestion[]> {
  const item = await editableItem(actor, id);
  const current = (seesDraft(actor, item) && item.draftVersion) || faceVersion(item);
  const rows = await db.rows<
    Pick<Suggestion, 'kind' | 'itemId' | 'version' | 'stale' | 'createdAt'> & { result: object }
  >(sql`
    SELECT s.kind, s.item_id, s.version, v.markdown <> latest.markdown AS stale, s.created_at, s.result
    FROM suggestions s
    JOIN items i ON i.document_id = s.item_id
    JOIN item_versions v ON v.item_id = s.item_id AND v.number = s.version AND v.deleted_at IS NULL
    JOIN item_versions latest ON latest.item_id = s.item_id AND latest.number = ${current}
    WHERE s.item_id = ${item.id} AND NOT s.dismissed AND (s.version = ${current} OR ${versionVisible(actor)})
    ORDER BY array_position(${ASSIST_KINDS}::text[], s.kind)`);
  return rows.map(({ result, ...stored }) => ({ ...stored, ...result }) as Suggestion);
}

export async function dismissSuggestion(actor: Actor, id: string, kind: string): Promise<void> {
  const item = await editableItem(actor, id);
  if (!ASSIST_KINDS.includes(kind as AssistKind)) throw notFound('kind of suggestion');
  await db.run(sql`UPDATE suggestions SET dismissed = true WHERE item_id = ${item.id} AND kind = ${kind}`);
}
