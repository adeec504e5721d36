import { readerUrl, tenantOfUrl, READER_PATH } from '../../contracts/addresses';
import { Store } from './store';

/** A page load stays in one tenant; a link into another loads the reader afresh. */
export const TENANT = tenantOfUrl(location.pathname);
export const BASE = readerUrl(TENANT);

export interface Place {
  /** The decoded segments after the reader's own address. */
  segments: string[];
  query: URLSearchParams;
  hash: string;
  /** Where the window stood when this history entry was left. Read on arrival, since a loading view moves it. */
  scroll?: number;
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function here(): Place {
  return {
    segments: location.pathname.slice(BASE.length).split('/').filter(Boolean).map(decode),
    query: new URLSearchParams(location.search),
    hash: decode(location.hash.slice(1)),
    scroll: (history.state as { scroll?: number } | null)?.scroll,
  };
}

/** Where the browser loaded the reader. */
export const LANDING = here();
export const place = new Store<Place>(LANDING);

type Query = Record<string, string | string[] | undefined>;

/** The address of one of the reader's views. Empty values are left out. */
export function href(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, value]] : [])),
  );
  return BASE + path + (pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '');
}

export function isOwnView({ origin, pathname }: URL): boolean {
  const inReader = pathname === READER_PATH || pathname.startsWith(`${READER_PATH}/`);
  return origin === location.origin && inReader && tenantOfUrl(pathname) === TENANT;
}

let pendingSave: number | undefined;

function saveScroll(): void {
  clearTimeout(pendingSave);
  history.replaceState({ scroll: scrollY }, '');
}

export function navigate(address: string, { replace = false } = {}): void {
  const url = new URL(address, location.href);
  if (!isOwnView(url)) return location[replace ? 'replace' : 'assign'](url);
  saveScroll();
  history[replace || url.href === location.href ? 'replaceState' : 'pushState'](null, '', url);
  place.set(here());
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || event.button !== 0;
  if (!(link instanceof HTMLAnchorElement) || modified || event.defaultPrevented) return;
  if (link.target || link.hasAttribute('download') || !URL.canParse(link.href)) return;
  if (!isOwnView(new URL(link.href))) return;
  event.preventDefault();
  // A link within the page leaves a cited passage behind.
  navigate(link.getAttribute('href')?.startsWith('#') ? location.pathname + link.hash : link.href);
}

export function startRouter(): void {
  // Views arrive after the browser would have restored the position, so they do it themselves.
  history.scrollRestoration = 'manual';
  addEventListener('click', followLink);
  addEventListener('popstate', () => {
    clearTimeout(pendingSave);
    place.set(here());
  });
  addEventListener('scroll', () => {
    clearTimeout(pendingSave);
    pendingSave = setTimeout(saveScroll, 300);
  });
}
