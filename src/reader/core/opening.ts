import { useLayoutEffect, useState } from 'preact/hooks';
import { prefixed } from '../../contracts/addresses';
import type { Content, Opening } from '../../contracts/opening';
import type { Site } from '../../contracts/site';
import { Store } from './store';

/** What the server has said of this hub. It is there before anything is drawn. */
export let setup: Pick<Opening, 'whereabouts' | 'mediaHosts' | 'publicChat'>;
export let site: Store<Site>;
/** What the first HTML shows: set while the server draws that, and while the script takes it over. */
export let served: Content | null = null;

export function takeOpening(opening: Opening): void {
  setup = opening;
  site = new Store(opening.site);
  served = opening;
}

export function endOpening(): void {
  served = null;
}

/** False in the first HTML, which knows nothing of this browser, and so too while the script takes it over. */
export function useIsLive(): boolean {
  const [isLive, setLive] = useState(served === null);
  useLayoutEffect(() => setLive(true), []);
  return isLive;
}

/** Where a declared route answers in this app. */
export function located(path: string): string {
  const { basePath, apiPrefix } = setup.whereabouts;
  return basePath + prefixed(path, apiPrefix);
}
