import type { Mermaid } from 'mermaid';
import { create } from './create';

/** Usually `() => import('mermaid')`. */
export type LoadMermaid = () => Promise<Mermaid | { default: Mermaid }>;

let diagramCount = 0;

/** As an image, a diagram can run no script, and its styles neither need nor reach the page. */
function asImage(markup: string): HTMLImageElement {
  const svg = new DOMParser().parseFromString(markup, 'text/html').body.firstElementChild as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  const words = svg.querySelector(':scope > desc, :scope > title')?.textContent;
  const src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  return create('img', { src, alt: words || 'Diagram', ...(width > 0 && { width, height }) });
}

async function draw(source: HTMLElement, load: LoadMermaid): Promise<void> {
  const figure = create('figure', { className: 'diagram' });
  // Mermaid measures its labels in the page, where a hidden tab would give them no size.
  const bench = document.body.appendChild(create('div', { className: 'prose-diagram-bench' }));
  try {
    const loaded = await load();
    const mermaid = 'default' in loaded ? loaded.default : loaded;
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      htmlLabels: false,
      theme: 'neutral',
      fontFamily: getComputedStyle(bench).fontFamily,
    });
    const { svg } = await mermaid.render(`prose-diagram-${++diagramCount}`, source.textContent ?? '', bench);
    const details = create('details', {});
    figure.append(asImage(svg), details);
    source.replaceWith(figure);
    details.append(create('summary', { textContent: 'Diagram source' }), source);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    source.after(
      create('p', { className: 'diagram-error', textContent: `The diagram could not be drawn. ${cause}` }),
    );
  } finally {
    bench.remove();
  }
}

export function drawWhenNear(source: HTMLElement, load: LoadMermaid): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      void draw(source, load);
    },
    { rootMargin: '1000px' },
  );
  observer.observe(source);
}
