import { useEffect, useRef, useState, type PointerEvent as ReactPointerEvent } from 'react';
import type { Edge } from './rows';

export interface Drag {
  slug: string;
  /** The row under the pointer, and the part of it. */
  over?: { slug: string; edge: Edge };
}

const START_PIXELS = 5;
const SCROLL_MARGIN = 64;
const SCROLL_PIXELS = 12;

function under(x: number, y: number): Drag['over'] {
  const row = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-slug]');
  if (!row) return undefined;
  const { top, height } = row.getBoundingClientRect();
  const share = (y - top) / height;
  return { slug: row.dataset.slug ?? '', edge: share < 0.28 ? 'before' : share > 0.72 ? 'after' : 'inside' };
}

function scrollerOf(element: Element | null): Element | null {
  if (!element) return document.scrollingElement;
  const scrolls =
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls ? element : scrollerOf(element.parentElement);
}

/** By pointer events, since a phone has no native dragging. A finger drags by the grip, so that it can still scroll. */
export function useDrag(onDrop: (drag: Drag) => void): {
  drag: Drag | undefined;
  press: (event: ReactPointerEvent, slug: string) => void;
} {
  const [drag, setDrag] = useState<Drag>();
  const dropping = useRef(onDrop);
  dropping.current = onDrop;
  const listening = useRef<AbortController>();
  useEffect(() => () => listening.current?.abort(), []);

  function press(start: ReactPointerEvent, slug: string): void {
    const target = start.target as Element;
    const isOnRow = start.currentTarget.contains(target) && !target.closest('button');
    if (start.button !== 0 || !isOnRow || (start.pointerType !== 'mouse' && !target.closest('.tree-grip')))
      return;
    listening.current?.abort();
    const ending = (listening.current = new AbortController());
    const scroller = scrollerOf(target);
    let pointer: PointerEvent | undefined;

    function follow(): void {
      if (ending.signal.aborted || !pointer) return;
      const { clientX: x, clientY: y } = pointer;
      const top = Math.max(0, scroller?.getBoundingClientRect().top ?? 0);
      scroller?.scrollBy(
        0,
        SCROLL_PIXELS * (Number(y > innerHeight - SCROLL_MARGIN) - Number(y < top + SCROLL_MARGIN)),
      );
      const over = under(x, y);
      setDrag((now) =>
        now && now.over?.slug === over?.slug && now.over?.edge === over?.edge ? now : { slug, over },
      );
      requestAnimationFrame(follow);
    }
    function moved(event: PointerEvent): void {
      if (!pointer && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < START_PIXELS)
        return;
      if (!pointer) requestAnimationFrame(follow);
      pointer = event;
    }
    function end(): void {
      ending.abort();
      setDrag(undefined);
    }
    function drop({ clientX, clientY }: PointerEvent): void {
      end();
      if (!pointer) return;
      // A drag that ends on the link that it began on is no click.
      const swallow = (click: Event): void => click.preventDefault();
      addEventListener('click', swallow, true);
      setTimeout(() => removeEventListener('click', swallow, true));
      dropping.current({ slug, over: under(clientX, clientY) });
    }
    addEventListener('pointermove', moved, ending);
    addEventListener('pointerup', drop, ending);
    addEventListener('pointercancel', end, ending);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), ending);
  }

  return { drag, press };
}
