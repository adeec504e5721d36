import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Item } from '../../contracts/items';
import { place } from '../core/router';

type Headings = Item['toc'];

/** A heading is current from when it passes this far below the window's top. */
const READING_LINE = 140;

function useCurrentHeading(headings: Headings): string | undefined {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const elements = headings.flatMap(({ id }) => document.getElementById(id) ?? []);
    let frame = 0;
    const measure = (): void => {
      const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      const line = atEnd ? innerHeight : READING_LINE;
      setCurrent(
        elements.findLast((element) => element.offsetParent && element.getBoundingClientRect().top <= line)
          ?.id,
      );
    };
    const onScroll = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    };
    measure();
    addEventListener('scroll', onScroll);
    return (): void => {
      cancelAnimationFrame(frame);
      removeEventListener('scroll', onScroll);
    };
  }, []);
  return current;
}

function List({ headings, current }: { headings: Headings; current?: string }): VNode {
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  return (
    <ol>
      {headings.map(({ id, text, level }) => (
        <li key={id} data-depth={level - top}>
          <a
            href={`${place.value.url.pathname}#${encodeURIComponent(id)}`}
            dir="auto"
            aria-current={id === current ? 'location' : undefined}
          >
            {text}
          </a>
        </li>
      ))}
    </ol>
  );
}

function Beside({ headings }: { headings: Headings }): VNode {
  const current = useCurrentHeading(headings);
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>('[aria-current]');
    if (nav.current && link) nav.current.scrollTop = link.offsetTop - nav.current.clientHeight / 2;
  }, [current]);
  return (
    <nav ref={nav} class="contents contents-beside" aria-label="On this page">
      <b>On this page</b>
      <List headings={headings} current={current} />
    </nav>
  );
}

/** Beside the page it follows the scroll; on a narrow screen it is folded above the page. */
export function Contents({ headings, folded }: { headings: Headings; folded?: boolean }): VNode {
  if (!folded) return <Beside headings={headings} />;
  return (
    <details class="contents contents-folded">
      <summary>On this page</summary>
      <List headings={headings} />
    </details>
  );
}
