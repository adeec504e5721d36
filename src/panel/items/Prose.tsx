import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { drawInFrame } from '../../prose/draw-in-frame';
import { enhance, reveal } from '../../prose/enhance';
import { replaceUnloadedMedia } from '../../prose/unloaded-media';
import { basePath } from '../api/whereabouts';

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
    replaceUnloadedMedia(template.content, { here: location.href, basePath: basePath(), mediaHosts: [] });
    root.current.replaceChildren(template.content);
    enhance(root.current, { draw: (source) => drawInFrame(source, basePath()) });
  }, [html]);
  return <div ref={root} className="prose" lang={language || undefined} onClick={followAside} />;
}
