import { LIMITS } from '../../contracts/limits';

export interface Rows<T> {
  rows: T[];
  total: number;
}

/** Every row of a paged list, for the short lists that fill a menu. */
export async function allRows<T>(
  fetchPage: (query: { page: number; size: number }) => Promise<Rows<T>>,
): Promise<T[]> {
  const all: T[] = [];
  for (let page = 1; ; page++) {
    const { rows, total } = await fetchPage({ page, size: LIMITS.maxPageSize });
    all.push(...rows);
    if (rows.length === 0 || all.length >= total) return all;
  }
}

export function pageOf<T>(all: T[], { page, size }: { page: number; size: number }): Rows<T> {
  return { rows: all.slice((page - 1) * size, page * size), total: all.length };
}
