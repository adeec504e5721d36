import { mdiChevronLeft, mdiChevronRight } from '@mdi/js';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Rows } from '../core/all-rows';
import { useLoad, type Load } from '../core/use-load';
import { IconButton } from './button';
import { Loaded } from './states';

interface PagerProps {
  page: number;
  size: number;
  total: number;
  onPage: (page: number) => void;
}

export function Pager({ page, size, total, onPage }: PagerProps): VNode | null {
  const last = Math.ceil(total / size);
  if (last <= 1) return null;
  return (
    <nav class="pager" aria-label="Pages of this list">
      <IconButton
        icon={mdiChevronLeft}
        label="Previous page"
        disabled={page <= 1}
        onClick={() => onPage(page - 1)}
      />
      <span aria-live="polite">
        Page {page} of {last.toLocaleString()}
      </span>
      <IconButton
        icon={mdiChevronRight}
        label="Next page"
        disabled={page >= last}
        onClick={() => onPage(page + 1)}
      />
    </nav>
  );
}

const PAGE_SIZE = 25;

export interface PagedLoad<T> extends Load<Rows<T>> {
  page: number;
  setPage: (page: number) => void;
}

/** `atHand` gives the first page at once, for a list that needs no request. */
export function usePaged<T>(
  fetchPage: (query: { page: number; size: number }) => Promise<Rows<T>>,
  inputs: unknown[] = [],
  atHand?: (query: { page: number; size: number }) => Rows<T>,
): PagedLoad<T> {
  const [page, setPage] = useState(1);
  const load = useLoad(() => fetchPage({ page, size: PAGE_SIZE }), [page, ...inputs], {
    initial: atHand?.({ page, size: PAGE_SIZE }),
  });
  // Deleting the last row of the last page must not leave an empty page.
  useEffect(() => {
    if (page > 1 && load.data?.rows.length === 0) setPage(page - 1);
  }, [load.data]);
  return { ...load, page, setPage };
}

interface PagedProps<T> {
  from: PagedLoad<T>;
  empty: ComponentChildren;
  children: (rows: T[]) => ComponentChildren;
}

export function Paged<T>({ from, empty, children }: PagedProps<T>): VNode {
  return (
    <Loaded from={from}>
      {({ rows, total }) =>
        total === 0 ? (
          empty
        ) : (
          <>
            {children(rows)}
            <Pager page={from.page} size={PAGE_SIZE} total={total} onPage={from.setPage} />
          </>
        )
      }
    </Loaded>
  );
}
