import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { enhance, reveal } from '../../prose/enhance';

/** A draft is not reviewed yet, so it must not make a moderator's browser call another host. */
function linkToRemoteMedia(page: DocumentFragment): void {
  for (const media of page.querySelectorAll('[src], [srcset], [poster]')) {
    media.removeAttribute('srcset');
    media.removeAttribute('poster');
    const address = media.getAttribute('src') ?? '';
    if (/^(\/(?![/\\])|data:|$)/.test(address)) continue;
    const link = document.createElement('a');
    link.textContent = `${media.getAttribute('alt') || 'Media'} (${address})`;
    if (/^https?:/.test(address)) link.href = address;
    (media.matches('source') ? (media.parentElement ?? media) : media).replaceWith(link);
  }
}

/** Following a link must not take the member away from their work. */
function followAside(event: MouseEvent<HTMLElement>): void {
  const address = (event.target as Element).closest('a')?.getAttribute('href');
  if (!address) return;
  event.preventDefault();
  if (!address.startsWith('#')) return void window.open(address, '_blank', 'noopener');
  const target = [...event.currentTarget.querySelectorAll('[id]')].find(({ id }) =>
    [id, encodeURIComponent(id)].includes(address.slice(1)),
  );
  if (!target) return;
  reveal(target);
  target.scrollIntoView();
}

/** Shows HTML that the server has rendered and sanitised. */
export function Prose({ html, language }: { html: string; language?: string }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!root.current) return;
    const template = document.createElement('template');
    template.innerHTML = html;
    linkToRemoteMedia(template.content);
    root.current.replaceChildren(template.content);
    enhance(root.current, { loadMermaid: () => import('mermaid') });
  }, [html]);
  return <div ref={root} className="prose" lang={language || undefined} onClick={followAside} />;
}
