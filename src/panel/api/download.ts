import { prefixed } from '../../contracts/addresses';
import { api } from './client';
import { basePath, whereabouts } from './whereabouts';

/** Has the browser itself fetch a route that takes the session cookie, so that the file goes straight to the disk. */
export async function download(path: string): Promise<void> {
  // The cookie may have gone, or be another member's, since the panel was opened.
  await api.call('POST /api/session');
  const href = basePath() + prefixed(path, (await whereabouts()).apiPrefix);
  Object.assign(document.createElement('a'), { href, download: '' }).click();
}
