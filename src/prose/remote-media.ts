import { MEDIA_HOSTS_META } from '../contracts/reader';

const allowed = new Set([
  location.origin,
  ...(document.querySelector<HTMLMetaElement>(`meta[name="${MEDIA_HOSTS_META}"]`)?.content.split(' ') ?? []),
]);

/** A picture on another host would tell that host who reads the page, so it becomes a link. */
export function linkRemoteMedia(page: DocumentFragment): void {
  for (const source of page.querySelectorAll('[src]')) {
    const address = source.getAttribute('src') ?? '';
    const url = URL.canParse(address, location.href) ? new URL(address, location.href) : null;
    if (!url || url.protocol === 'data:' || allowed.has(url.origin)) continue;
    const media = source.closest('video, audio') ?? source;
    const label = document.createElement(media.parentElement?.closest('a') ? 'span' : 'a');
    if (label instanceof HTMLAnchorElement) label.href = url.href;
    label.className = `remote-media ${media.className}`;
    label.title = `Not loaded, because it is on ${url.host}`;
    label.textContent =
      media.getAttribute('alt') || `${media.localName === 'img' ? 'Image' : 'Media'} on ${url.host}`;
    media.replaceWith(label);
  }
}
