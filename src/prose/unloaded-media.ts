import { READER_PATH } from '../contracts/addresses';
import { MEDIA_HOSTS_META } from '../contracts/reader';
import { create } from './create';

const allowed = new Set([
  location.origin,
  ...(document.querySelector<HTMLMetaElement>(`meta[name="${MEDIA_HOSTS_META}"]`)?.content.split(' ') ?? []),
]);

function standInFor(media: Element, url: URL): HTMLElement | null {
  const words = media.getAttribute('alt');
  const kind = media.localName === 'img' ? 'Picture' : 'Recording';
  if (url.origin === location.origin && url.pathname.startsWith(`${READER_PATH}/`)) {
    return create('span', { textContent: `${kind} missing${words ? `: ${words}` : ''}` });
  }
  if (url.protocol === 'data:' || allowed.has(url.origin)) return null;
  const label = {
    textContent: words || `${kind} on ${url.host}`,
    title: `Not loaded, because it is on ${url.host}`,
  };
  return media.parentElement?.closest('a')
    ? create('span', label)
    : create('a', { ...label, href: url.href });
}

/**
 * A picture on another host would tell that host who reads the page, so it becomes a link.
 * One that points among the pages was never attached, and is named instead of shown broken.
 */
export function replaceUnloadedMedia(page: DocumentFragment): void {
  for (const source of page.querySelectorAll('[src]')) {
    const address = source.getAttribute('src') ?? '';
    const media = source.closest('video, audio') ?? source;
    const standIn =
      URL.canParse(address, location.href) && standInFor(media, new URL(address, location.href));
    if (!standIn) continue;
    standIn.className = `unloaded-media ${media.className}`;
    media.replaceWith(standIn);
  }
}
