import { isDeepStrictEqual } from 'node:util';
import type { Diff } from '../../../../contracts/moderation';
import type { Actor } from '../../../../contracts/roles';
import { notFound } from '../../../../platform/problem';
import {
  fieldsOf,
  findItem,
  findVersion,
  OUTLINE_FIELDS,
  seesDraft,
  type PageFields,
  type PlacedItem,
} from '../../../content/server';
import { textHunks } from './hunks';

/** Null is the published side of an item that has none. */
async function versionOn(actor: Actor, item: PlacedItem, side: string): Promise<number | null> {
  if (side === 'published') return item.publishedVersion;
  if (side !== 'draft') return (await findVersion(actor, item, Number(side))).version;
  if (!seesDraft(actor, item)) throw notFound('draft');
  return item.draftVersion;
}

function isEmpty(value: unknown): boolean {
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

function changedFields(from: PageFields | null, to: PageFields | null): Diff['fields'] {
  return OUTLINE_FIELDS.map((field) => ({
    field,
    from: from?.[field] ?? null,
    to: to?.[field] ?? null,
  })).filter(
    (change) => !isDeepStrictEqual(change.from, change.to) && !(isEmpty(change.from) && isEmpty(change.to)),
  );
}

export async function compareVersions(
  actor: Actor,
  id: string,
  sides: { source: string; target: string },
): Promise<Diff> {
  const item = await findItem(actor, id, 'any', 'with');
  const source = await versionOn(actor, item, sides.source);
  const target = await versionOn(actor, item, sides.target);
  const from = target === null ? null : await fieldsOf(item, target);
  const to = source === null ? null : await fieldsOf(item, source);
  return {
    source,
    target,
    fields: changedFields(from, to),
    hunks: textHunks(from?.markdown ?? '', to?.markdown ?? ''),
  };
}
