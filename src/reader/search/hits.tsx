import type { VNode } from 'preact';
import type { Hit } from '../../contracts/search';

function moveFocus(event: KeyboardEvent): void {
  const hit = (event.target as Element).closest('.hit');
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  const next = event.key === 'ArrowDown' ? hit?.nextElementSibling : hit?.previousElementSibling;
  const above = event.key === 'ArrowUp' ? document.querySelector<HTMLElement>('.search-field input') : null;
  event.preventDefault();
  (next?.querySelector('a') ?? above)?.focus();
}

export function Hits({ hits }: { hits: Hit[] }): VNode {
  return (
    <ol class="hits" aria-label="Results" onKeyDown={moveFocus}>
      {hits.map(({ id, url, title, heading, snippet, collectionName, slug }) => (
        <li key={id} class="hit">
          <small>{[collectionName, ...slug.split('/').slice(0, -1)].join(' › ')}</small>
          <h2 dir="auto">
            <a href={url}>
              {title}
              {heading && heading !== title && <span> › {heading}</span>}
            </a>
          </h2>
          <p class="clamped" dir="auto" dangerouslySetInnerHTML={{ __html: snippet }} />
        </li>
      ))}
    </ol>
  );
}
