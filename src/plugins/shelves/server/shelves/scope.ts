import type { Shelf } from '../../../../contracts/shelves';
import { db, sql } from '../../../../platform/db';
import type { ScopeResolver } from '../../../search/server';
import { onShelves, visibleShelves } from './visible';

export const resolveShelves: ScopeResolver = async (actor, ids) => {
  const shelves = await db.rows<Pick<Shelf, 'id' | 'system'>>(
    sql`SELECT s.id, s.system FROM ${visibleShelves(actor)} WHERE s.id = ANY(${ids})`,
  );
  return { found: shelves.map(({ id }) => id), condition: onShelves(shelves) };
};
