import { readerUrl, tenantOfUrl, READER_PATH } from '../../contracts/addresses';
import { FEED_FILE, SITEMAP_FILE } from '../../contracts/reader';
import { setup, site } from './opening';
import { Store } from './store';

/** A page load stays in one tenant; a link into another loads the reader afresh. */
export let TENANT: string;
export let BASE: string;

export interface Place {
  url: URL;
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

function placeAt(url: URL, scroll: number | undefined): Place {
  return {
    url,
    segments: url.pathname.slice(BASE.length).split('/').filter(Boolean).map(decode),
    query: url.searchParams,
    hash: decode(url.hash.slice(1)),
    scroll,
  };
}

export function leftAt(): number | undefined {
  return (history.state as { scroll?: number } | null)?.scroll;
}

function here(): Place {
  return placeAt(new URL(location.href), leftAt());
}

/** The path as it would be at the root of a host. Empty if it lies outside the hub's sub-path. */
function pathInHub({ pathname }: URL): string {
  const { basePath } = setup.whereabouts;
  return pathname.startsWith(`${basePath}/`) ? pathname.slice(basePath.length) : '';
}

/** Where the browser loaded the reader. */
export let LANDING: Place;
export let place: Store<Place>;

export function land(url: URL, scroll: number | undefined): void {
  TENANT = tenantOfUrl(pathInHub(url));
  BASE = setup.whereabouts.basePath + readerUrl(TENANT);
  LANDING = placeAt(url, scroll);
  place = new Store(LANDING);
}

type Query = Record<string, string | string[] | undefined>;

/** The address of one of the reader's views. Empty values are left out. */
export function href(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, value]] : [])),
  );
  return BASE + path + (pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '');
}

/** The reader's own address shows the collections, unless the site has a home page. */
export function libraryHref(): string {
  return href(site.value.home ? '/library' : '');
}

export function isOwnView(url: URL): boolean {
  const path = pathInHub(url);
  const inReader = `${path}/`.startsWith(`${READER_PATH}/`) && tenantOfUrl(path) === TENANT;
  const isFile = [SITEMAP_FILE, FEED_FILE].some((name) => url.pathname === `${BASE}/${name}`);
  return url.origin === location.origin && inReader && !isFile;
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

function withoutQuote(address: string): string {
  const url = new URL(address);
  url.searchParams.delete('quote');
  return url.href;
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || event.button !== 0;
  if (!(link instanceof HTMLAnchorElement) || modified || event.defaultPrevented) return;
  if (link.target || link.hasAttribute('download') || !URL.canParse(link.href)) return;
  if (!isOwnView(new URL(link.href))) return;
  event.preventDefault();
  // A link within the page leaves a cited passage behind.
  navigate(link.getAttribute('href')?.startsWith('#') ? withoutQuote(link.href) : link.href);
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
