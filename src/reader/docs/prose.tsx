import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { create } from '../../prose/create';
import { enhance } from '../../prose/enhance';
import { drawInFrame } from '../../prose/draw-in-frame';
import { replaceUnloadedMedia, type MediaRules } from '../../prose/unloaded-media';
import { served, setup } from '../core/opening';
import { place } from '../core/router';

/** For the mouse. The keyboard reaches the same addresses through the contents list. */
function addHeadingLinks(page: HTMLElement): void {
  for (const heading of page.querySelectorAll(':is(h2, h3, h4)[id]')) {
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.append(create('a', { className: 'heading-link', href, tabIndex: -1, ariaHidden: 'true' }));
  }
}

/** The last thing in a page that the server has drawn. */
export const END_MARK = '<!--end-->';

/** A page may nest its tags so that a browser ends it early, and the rest would be lost in taking it over. */
export function isServedWhole(): boolean {
  return document.querySelector('.prose')?.lastChild instanceof Comment;
}

export function mediaRules(): MediaRules {
  return { here: place.value.url.href, basePath: setup.whereabouts.basePath, mediaHosts: setup.mediaHosts };
}

export function contentOf(html: string): DocumentFragment {
  // A template loads nothing, so pictures can be looked at before they are fetched.
  const { content } = create('template', { innerHTML: html });
  replaceUnloadedMedia(content, mediaRules());
  return content;
}

export function enliven(root: HTMLElement): void {
  enhance(root, { draw: (source) => drawInFrame(source, setup.whereabouts.basePath) });
}

/** HTML that the hub has rendered and sanitised. What stands in the first HTML stays, and is not sent twice. */
export function Prose({ html }: { html: string }): VNode {
  const root = useRef<HTMLDivElement>(null);
  const [first] = useState(served ? { __html: html } : undefined);
  useLayoutEffect(() => {
    if (!root.current) return;
    if (html !== first?.__html) root.current.replaceChildren(contentOf(html));
    addHeadingLinks(root.current);
    enliven(root.current);
  }, [html]);
  return <div ref={root} class="prose" dangerouslySetInnerHTML={first} />;
}
