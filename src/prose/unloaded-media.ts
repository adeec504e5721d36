import { READER_PATH } from '../contracts/addresses';

export interface MediaRules {
  /** The whole address of the page. */
  here: string;
  basePath: string;
  /** The other origins from which a page may show pictures. */
  mediaHosts: string[];
}

interface StandIn {
  text: string;
  title?: string;
  href?: string;
}

function standInFor(media: Element, url: URL, { here, basePath, mediaHosts }: MediaRules): StandIn | null {
  const words = media.getAttribute('alt');
  const kind = media.localName === 'img' ? 'Picture' : 'Recording';
  if (url.origin === new URL(here).origin) {
    const isMissing = url.pathname.startsWith(`${basePath}${READER_PATH}/`);
    return isMissing ? { text: `${kind} missing${words ? `: ${words}` : ''}` } : null;
  }
  if (url.protocol === 'data:' || mediaHosts.includes(url.origin)) return null;
  return {
    text: words || `${kind} on ${url.host}`,
    title: `Not loaded, because it is on ${url.host}`,
    href: media.parentElement?.closest('a') ? undefined : url.href,
  };
}

/**
 * A picture on another host would tell that host who reads the page, so it becomes a link.
 * One that points among the pages was never attached, and is named instead of shown broken.
 */
export function replaceUnloadedMedia(page: ParentNode, rules: MediaRules): void {
  for (const source of Array.from(page.querySelectorAll('[src]'))) {
    const address = source.getAttribute('src') ?? '';
    const media = source.closest('video, audio') ?? source;
    const standIn =
      URL.canParse(address, rules.here) && standInFor(media, new URL(address, rules.here), rules);
    if (!standIn) continue;
    const element = media.ownerDocument.createElement(standIn.href === undefined ? 'span' : 'a');
    element.textContent = standIn.text;
    element.className = `unloaded-media ${media.className}`;
    if (standIn.title) element.title = standIn.title;
    if (standIn.href) element.setAttribute('href', standIn.href);
    media.replaceWith(element);
  }
}
