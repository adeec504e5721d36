import type { VNode } from 'preact';
import type { Citation } from '../../contracts/chat';

/** Opens the page with the quoted words marked. */
export function passageHref({ url, quote }: Pick<Citation, 'url' | 'quote'>): string {
  const address = new URL(url, location.origin);
  address.searchParams.set('quote', quote);
  return address.pathname + address.search + address.hash;
}

/** An answer whose marks lead to their passages. */
export function withPassageLinks(html: string, citations: Citation[]): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  for (const link of template.content.querySelectorAll<HTMLAnchorElement>('a.citation')) {
    const cited = citations.find(({ n }) => String(n) === link.textContent);
    if (!cited) continue;
    link.setAttribute('href', passageHref(cited));
    link.setAttribute('aria-label', `Source ${cited.n}: ${cited.title}`);
  }
  return template.innerHTML;
}

export function Citations({ citations }: { citations: Citation[] }): VNode | null {
  if (citations.length === 0) return null;
  return (
    <ol class="sources" aria-label="Sources">
      {citations.map((cited) => (
        <li key={cited.n}>
          <a href={passageHref(cited)}>
            <span class="citation">{cited.n}</span>
            <b dir="auto">{cited.title}</b>
            <small dir="auto">
              {cited.heading && cited.heading !== cited.title ? cited.heading : cited.quote}
            </small>
          </a>
        </li>
      ))}
    </ol>
  );
}
