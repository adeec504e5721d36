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

export function drawWhenNear(source: HTMLElement, draw: Draw): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      void replaceByPicture(source, draw);
    },
    { rootMargin: '1000px' },
  );
  observer.observe(source);
}
