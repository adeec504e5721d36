import type { Mermaid } from 'mermaid';
import { create } from './create';
import type { Picture } from './diagrams';

const FONT = 'Arial, sans-serif';
let diagramCount = 0;

/** As an image, a diagram can run no script, and its styles neither need nor reach the page. */
function asPicture(markup: string): Picture {
  const svg = new DOMParser().parseFromString(markup, 'text/html').body.firstElementChild as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  const words = svg.querySelector(':scope > desc, :scope > title')?.textContent;
  const src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  return { src, alt: words || 'Diagram', ...(width > 0 && { width, height }) };
}

export async function drawWith(mermaid: Mermaid, source: string): Promise<Picture> {
  // Mermaid measures its labels in the page, where a hidden tab would give them no size.
  const bench = document.body.appendChild(create('div', {}));
  bench.style.cssText = `position: fixed; top: 0; left: 0; width: 760px; font: 16px ${FONT}; visibility: hidden`;
  try {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      htmlLabels: false,
      theme: 'neutral',
      fontFamily: FONT,
    });
    return asPicture((await mermaid.render(`prose-diagram-${++diagramCount}`, source, bench)).svg);
  } finally {
    bench.remove();
  }
}
