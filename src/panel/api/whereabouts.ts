import { type Whereabouts, WHEREABOUTS_PATH } from '../../contracts/addresses';
import { withoutPath } from '../../contracts/sub-path';

/** The sub-path that the app stands under, as Strapi's own requests have it. */
export function basePath(): string {
  const { backendURL } = (window as unknown as { strapi: { backendURL: string } }).strapi;
  return new URL(backendURL, location.origin).pathname.replace(/\/$/, '');
}

/** An address as it is written into a page, where it has to outlive the sub-path. */
export function storedAddress(url: string): string {
  return withoutPath(basePath(), url);
}

let known: Whereabouts | undefined;

/** Asked of the server, since an app can change its settings without building the panel again. */
export async function whereabouts(): Promise<Whereabouts> {
  if (known) return known;
  const response = await fetch(basePath() + WHEREABOUTS_PATH);
  if (!response.ok) throw new Error(`${WHEREABOUTS_PATH} answered ${response.status}.`);
  return (known = (await response.json()) as Whereabouts);
}
