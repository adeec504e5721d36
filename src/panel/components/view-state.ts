import { useSearchParams } from 'react-router-dom';
import type { Bound } from './fields';

export const PAGE_SIZE = 25;

export interface ViewState {
  /** Undefined when it is not set. */
  get: (name: string) => string | undefined;
  set: (values: Record<string, string>) => void;
  bind: (name: string, fallback?: string) => Bound<string>;
  paging: { page: number; size: number };
}

/** A list's filters, order and page live in its address, so Back and a shared link both keep them. */
export function useViewState(): ViewState {
  const [search, setSearch] = useSearchParams();
  const get = (name: string): string | undefined => search.get(name) ?? undefined;
  function set(values: Record<string, string>): void {
    const next = new URLSearchParams(window.location.search);
    for (const [name, value] of Object.entries({ page: '', ...values })) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setSearch(next, { replace: true });
  }
  return {
    get,
    set,
    bind: (name, fallback = '') => ({
      value: get(name) ?? fallback,
      onChange: (value) => set({ [name]: value }),
    }),
    paging: { page: Math.max(1, Math.trunc(Number(get('page'))) || 1), size: PAGE_SIZE },
  };
}
