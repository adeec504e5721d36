import { useId } from 'react';
import useSWR, { useSWRConfig, type SWRConfiguration, type SWRResponse } from 'swr';
import type { Answer, Endpoint, InputOf } from '../../contracts/client';
import { LIMITS } from '../../contracts/limits';
import { api } from './client';

export type Query<T> = Pick<SWRResponse<T, unknown>, 'data' | 'error' | 'mutate'>;
export interface Rows<T> {
  rows: T;
  total: number;
}

/** The hooks below have checked the input against its endpoint. */
const untyped = api as unknown as Record<
  'call' | 'list',
  <T>(endpoint: string, input: unknown) => Promise<T>
>;

const ONCE = 'once';

/** An input of null asks for nothing. */
export function useAnswer<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E> | null,
  options?: SWRConfiguration<Answer<E>>,
): Query<Answer<E>> {
  return useSWR(
    input && ['answer', endpoint, input],
    () => untyped.call<Answer<E>>(endpoint, input),
    options,
  );
}

export function useRows<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E> | null,
  options?: SWRConfiguration<Rows<Answer<E>>>,
): Query<Rows<Answer<E>>> {
  return useSWR(input && ['rows', endpoint, input], () => untyped.list<Rows<Answer<E>>>(endpoint, input), {
    keepPreviousData: true,
    ...options,
  });
}

/** Every page of a short list, for a menu of choices. */
export function useAllRows<E extends Endpoint>(endpoint: E, sort?: string): Query<Answer<E>> {
  return useSWR(['all', endpoint, sort], async () => {
    const all: unknown[] = [];
    for (let page = 1; ; page++) {
      const query = { page, sort, size: LIMITS.maxPageSize };
      const { rows, total } = await untyped.list<Rows<unknown[]>>(endpoint, { query });
      all.push(...rows);
      if (rows.length === 0 || all.length >= total) return all as Answer<E>;
    }
  });
}

/** Read afresh when the view opens and then left alone: a text must not change under whoever works on it. */
export function useOnce<T>(key: string, read: () => Promise<T>): Query<T> {
  return useSWR([ONCE, useId(), key], read, { revalidateOnFocus: false, revalidateOnReconnect: false });
}

/** Reads again what is on the screen, after a change. */
export function useRefresh(): () => Promise<unknown> {
  const { mutate } = useSWRConfig();
  return () => mutate((key) => Array.isArray(key) && key[0] !== ONCE);
}
