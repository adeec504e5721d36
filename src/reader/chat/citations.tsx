import type { VNode } from 'preact';
import { sourceUrl } from '../../contracts/addresses';
import type { Citation } from '../../contracts/chat';
import { placeInFile, sourceName } from '../../contracts/source-name';

/** Servers refuse a long address, and a sign outside ASCII takes up to twelve characters of one. */
const MARKED_SIGNS = 600;
const EARLY_QUOTES = 3;

/** Opens the page with the quoted words marked, or the attachment at its page. */
function passageHref({ url, quote, attachment }: Citation): string {
  if (attachment) return sourceUrl({ url, attachment });
  const address = new URL(url, location.origin);
  address.searchParams.set('quote', [...quote].slice(0, MARKED_SIGNS).join(''));
  return address.pathname + address.search + address.hash;
}

/** An answer whose marks lead to their passages. */
export function withPassageLinks(html: string, citations: Citation[]): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  for (const link of template.content.querySelectorAll<HTMLAnchorElement>('a.citation')) {
    const cited = citations.find(({ n }) => String(n) === link.textContent);
    if (!cited) continue;
    link.setAttribute('href', passageHref(cited));
    if (cited.attachment) link.target = '_blank';
    link.setAttribute('aria-label', `Source ${cited.n}: ${cited.title}`);
  }
  return template.innerHTML;
}

function detailOf({ title, heading, quote, attachment }: Citation): string {
  if (attachment) return placeInFile(attachment);
  return heading && heading !== title ? heading : quote;
}

export function Citations({ citations }: { citations: Citation[] }): VNode | null {
  if (citations.length === 0) return null;
  return (
    <ol class="sources" aria-label="Sources">
      {citations.map((cited) => (
        <li key={cited.n}>
          <a href={passageHref(cited)} target={cited.attachment && '_blank'}>
            <span class="citation">{cited.n}</span>
            <b dir="auto">{cited.title}</b>
            <small dir="auto">{detailOf(cited)}</small>
          </a>
        </li>
      ))}
    </ol>
  );
}

/** Something to read while a language model works. They open in a new tab, since leaving would stop it. */
export function EarlyQuotes({ citations }: { citations: Citation[] }): VNode | null {
  if (citations.length === 0) return null;
  return (
    <section class="early-quotes" aria-label="Passages found">
      <small>While the answer is written, these are the passages that were found</small>
      {citations.slice(0, EARLY_QUOTES).map((cited) => (
        <figure key={cited.n}>
          <blockquote dir="auto">{cited.quote}</blockquote>
          <figcaption>
            <a href={passageHref(cited)} target="_blank" dir="auto">
              <span class="citation">{cited.n}</span> {sourceName(cited)}
            </a>
          </figcaption>
        </figure>
      ))}
    </section>
  );
}
