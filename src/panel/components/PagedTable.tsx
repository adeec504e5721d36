import { IconButton } from '@strapi/design-system';
import { ChevronLeft, ChevronRight } from '@strapi/icons';
import { useEffect, type ReactNode } from 'react';
import type { Query, Rows } from '../api/queries';
import { DataTable, type TableProps } from './DataTable';
import { Loaded } from './states';
import { PAGE_SIZE, useViewState } from './view-state';

interface PagerProps {
  page: number;
  total: number;
  onChange: (page: number) => void;
}

export function Pager({ page, total, onChange }: PagerProps): ReactNode {
  const last = Math.max(1, Math.ceil(total / PAGE_SIZE));
  // The last page goes away when its rows are moved elsewhere.
  useEffect(() => {
    if (page > last) onChange(last);
  }, [page, last]);
  if (last === 1) return null;
  const [from, to, of] = [(page - 1) * PAGE_SIZE + 1, Math.min(total, page * PAGE_SIZE), total].map((count) =>
    count.toLocaleString('en'),
  );
  return (
    <div className="hub-pager">
      <span role="status">{`${from}–${to} of ${of}`}</span>
      <IconButton label="Previous page" disabled={page <= 1} onClick={() => onChange(page - 1)}>
        <ChevronLeft />
      </IconButton>
      <IconButton label="Next page" disabled={page >= last} onClick={() => onChange(page + 1)}>
        <ChevronRight />
      </IconButton>
    </div>
  );
}

interface Props<Row> extends Omit<TableProps<Row>, 'rows'> {
  query: Query<Rows<Row[]>>;
  empty: ReactNode;
}

export function PagedTable<Row>({ query, empty, ...table }: Props<Row>): ReactNode {
  const view = useViewState();
  return (
    <Loaded query={query}>
      {({ rows, total }) => (
        <div className="hub-sheet">
          {rows.length === 0 ? empty : <DataTable rows={rows} {...table} />}
          <Pager
            page={view.paging.page}
            total={total}
            onChange={(page) => view.set({ page: String(page) })}
          />
        </div>
      )}
    </Loaded>
  );
}
