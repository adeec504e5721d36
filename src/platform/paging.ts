import type { PageQuery } from '../contracts/common';
import { LIMITS } from '../contracts/limits';
import { db, join, raw, sql, type Sql } from './db';
import { invalid } from './problem';

/** One page of a list. An endpoint that returns it sends the rows with the paging headers. */
export class Page<Row> {
  constructor(
    readonly rows: Row[],
    readonly total: number,
    readonly page: number,
    readonly size: number,
  ) {}

  map<Mapped>(present: (row: Row) => Mapped): Page<Mapped> {
    return new Page(this.rows.map(present), this.total, this.page, this.size);
  }
}

export interface Listing {
  select: Sql;
  /** `FROM … WHERE …` */
  from: Sql;
  /** The fields that a caller may sort by. */
  sortable: Record<string, Sql>;
  defaultSort: string;
  /** Ends every order, so that pages never overlap. */
  unique: Sql;
}

export function pageSize(query: PageQuery): number {
  return query.size ?? query.pageSize ?? LIMITS.defaultPageSize;
}

function orderBy(sort: string, sortable: Listing['sortable']): Sql[] {
  return sort.split(',').map((term) => {
    const name = term.trim().replace(/^[-+]/, '');
    const column = Object.entries(sortable).find(([field]) => field.toLowerCase() === name.toLowerCase());
    if (!column) throw invalid('sort', `Cannot sort by "${name}". Use ${Object.keys(sortable).join(', ')}`);
    return sql`${column[1]} ${raw(term.trim().startsWith('-') ? 'DESC' : 'ASC')}`;
  });
}

export async function listPage<Row>(listing: Listing, query: PageQuery): Promise<Page<Row>> {
  const size = pageSize(query);
  const offset = (query.page - 1) * size;
  const order = join([...orderBy(query.sort || listing.defaultSort, listing.sortable), listing.unique]);
  const rows = await db.rows<Row>(
    sql`SELECT ${listing.select} ${listing.from} ORDER BY ${order} LIMIT ${size} OFFSET ${offset}`,
  );
  const isLast = rows.length < size && (rows.length > 0 || offset === 0);
  const [total = 0] = isLast
    ? [offset + rows.length]
    : await db.column<number>(sql`SELECT count(*) ${listing.from}`);
  return new Page(rows, total, query.page, size);
}
