import type { PageQuery } from '../../../../contracts/common';
import type { ItemSummary } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { all, sql } from '../../../../platform/db';
import { listPage, Page } from '../../../../platform/paging';
import { inCollection } from '../collections/collection';
import { readable } from '../read-filter';
import { findItems } from './find';
import { presentSummaries } from './present';
import { selectItems, type ItemChoice } from './selection';

export async function listItems(
  actor: Actor,
  query: PageQuery & ItemChoice,
  defaultSort = '-updatedAt',
): Promise<Page<ItemSummary>> {
  const { from, side, sortable } = selectItems(actor, query);
  // Only ids are sorted; the wide rows are fetched for the one page.
  const { rows, total, page, size } = await listPage<{ id: string }>(
    { select: sql`i.document_id AS id`, from, sortable, defaultSort, unique: sql`i.id` },
    query,
  );
  const ids = rows.map(({ id }) => id);
  const items = await findItems(actor, sql`i.document_id = ANY(${ids})`, 'with');
  items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return new Page(await presentSummaries(actor, items, side), total, page, size);
}

export function listTags(
  actor: Actor,
  query: PageQuery & { collection?: string },
): Promise<Page<{ value: string; count: number }>> {
  const condition = all([
    readable(actor),
    query.collection !== undefined && inCollection(actor, query.collection),
  ]);
  return listPage(
    {
      select: sql`value, count`,
      from: sql`FROM (
        SELECT value, count(*) FROM items i, jsonb_array_elements_text(i.tags) WHERE ${condition} GROUP BY value) tags`,
      sortable: { count: sql`count`, value: sql`value` },
      defaultSort: '-count',
      unique: sql`value`,
    },
    query,
  );
}
