import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { create } from '../../prose/create';
import { enhance } from '../../prose/enhance';
import { drawInFrame } from '../../prose/draw-in-frame';
import { replaceUnloadedMedia } from '../../prose/unloaded-media';

/** For the mouse. The keyboard reaches the same addresses through the contents list. */
function addHeadingLinks(page: DocumentFragment): void {
  for (const heading of page.querySelectorAll(':is(h2, h3, h4)[id]')) {
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.append(create('a', { className: 'heading-link', href, tabIndex: -1, ariaHidden: 'true' }));
  }
}

/** HTML that the hub has rendered and sanitised. */
export function Prose({ html }: { html: string }): VNode {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!root.current) return;
    // A template loads nothing, so pictures can be looked at before they are fetched.
    const { content } = create('template', { innerHTML: html });
    replaceUnloadedMedia(content);
    addHeadingLinks(content);
    root.current.replaceChildren(content);
    enhance(root.current, { draw: drawInFrame });
  }, [html]);
  return <div ref={root} class="prose" />;
}
