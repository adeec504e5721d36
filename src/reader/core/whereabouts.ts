import { prefixed, type Whereabouts } from '../../contracts/addresses';
import { WHEREABOUTS_META } from '../../contracts/reader';

const meta = document.querySelector<HTMLMetaElement>(`meta[name="${WHEREABOUTS_META}"]`);

export const whereabouts = JSON.parse(meta?.content ?? '{}') as Whereabouts;

/** Where a declared route answers in this app. */
export function located(path: string): string {
  return prefixed(path, whereabouts.apiPrefix);
}
