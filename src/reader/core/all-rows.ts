import { LIMITS } from '../../contracts/limits';

export interface Rows<T> {
  rows: T[];
  total: number;
}

type FetchPage<T> = (query: { page: number; size: number }) => Promise<Rows<T>>;

/** At least the first `wanted` rows of a paged list, or all that it has. */
export async function firstRows<T>(fetchPage: FetchPage<T>, wanted = Infinity): Promise<Rows<T>> {
  const all: T[] = [];
  for (let page = 1; ; page++) {
    const { rows, total } = await fetchPage({ page, size: Math.min(wanted, LIMITS.maxPageSize) });
    all.push(...rows);
    if (rows.length === 0 || all.length >= Math.min(total, wanted)) return { rows: all, total };
  }
}

/** Every row of a paged list, for the short lists that fill a menu. */
export async function allRows<T>(fetchPage: FetchPage<T>): Promise<T[]> {
  return (await firstRows(fetchPage)).rows;
}

export function pageOf<T>(all: T[], { page, size }: { page: number; size: number }): Rows<T> {
  return { rows: all.slice((page - 1) * size, page * size), total: all.length };
}
