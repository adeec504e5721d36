import { reveal } from '../../prose/enhance';
import { LANDING, type Place } from '../core/router';
import { findPassage } from './passage';

const HIGHLIGHT = 'cited';

/** Puts the window where the address points: as it was left, at a cited passage, at a heading, or at the top. */
export function arrive(article: HTMLElement, where: Place): () => void {
  const { hash, query, scroll: left } = where;
  const heading = hash
    ? article.querySelector<HTMLElement>(`#${CSS.escape(hash)}, #${CSS.escape(hash.toLowerCase())}`)
    : null;
  const prose = article.querySelector('.prose');
  const passage = prose && findPassage(prose, query.get('quote') ?? '', heading);
  const highlights = 'highlights' in CSS ? CSS.highlights : undefined;
  if (passage) highlights?.set(HIGHLIGHT, new Highlight(passage));

  const target = passage?.startContainer.parentElement ?? heading;
  if (target) reveal(target);

  const scroll = (): void => {
    if (left === undefined && target) target.scrollIntoView({ block: passage ? 'center' : 'start' });
    // The first HTML could be read, and scrolled, before the script came.
    else if (left !== undefined || where !== LANDING) scrollTo(0, left ?? 0);
  };
  scroll();
  if (heading) heading.tabIndex = -1;
  const typing = document.activeElement instanceof HTMLInputElement;
  if (!typing && (heading || where !== LANDING)) (heading ?? article).focus({ preventScroll: true });

  // Images and diagrams move the target as they load. It is held in place until the visitor takes over.
  const settling = new ResizeObserver(scroll);
  const visitor = new AbortController();
  const release = (): void => {
    settling.disconnect();
    visitor.abort();
  };
  if (target || left) settling.observe(article);
  for (const name of ['wheel', 'touchstart', 'keydown', 'pointerdown'])
    addEventListener(name, release, { signal: visitor.signal });
  const timer = setTimeout(release, 2000);

  return () => {
    clearTimeout(timer);
    release();
    highlights?.delete(HIGHLIGHT);
  };
}
