import { create } from './create';

export type Picture = Pick<HTMLImageElement, 'src' | 'alt'> & { width?: number; height?: number };

/** Turns Mermaid's source into a picture. */
export type Draw = (source: string) => Promise<Picture>;

async function replaceByPicture(source: HTMLElement, draw: Draw): Promise<void> {
  try {
    const figure = create('figure', { className: 'diagram' });
    const details = create('details', {});
    figure.append(create('img', await draw(source.textContent ?? '')), details);
    source.replaceWith(figure);
    details.append(create('summary', { textContent: 'Diagram source' }), source);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    source.after(
      create('p', { className: 'diagram-error', textContent: `The diagram could not be drawn. ${cause}` }),
    );
  }
}

/** For each diagram that has been looked out for, what draws it, once. */
const drawers = new WeakMap<Element, () => Promise<void>>();

export function drawWhenNear(source: HTMLElement, draw: Draw): void {
  let drawing: Promise<void> | undefined;
  const drawOnce = (): Promise<void> => {
    observer.disconnect();
    return (drawing ??= replaceByPicture(source, draw));
  };
  drawers.set(source, drawOnce);
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) void drawOnce();
    },
    { rootMargin: '1000px' },
  );
  observer.observe(source);
}

/** Paper shows the whole document at once. This draws the diagrams that are far off too, and waits for every picture. */
export async function drawWaiting(): Promise<void> {
  for (const source of Array.from(document.querySelectorAll('.mermaid'))) await drawers.get(source)?.();
  await Promise.allSettled(Array.from(document.querySelectorAll('img'), (picture) => picture.decode()));
}
