import { mdiPaperclip } from '@mdi/js';
import type { VNode } from 'preact';
import { sourceUrl } from '../../contracts/addresses';
import type { Hit } from '../../contracts/search';
import { placeInFile } from '../../contracts/source-name';
import { Icon } from '../ui/icon';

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
      {hits.map(({ id, url, title, heading, snippet, collectionName, slug, attachment }) => (
        <li key={id} class="hit">
          <small>{[collectionName, ...slug.split('/').slice(0, -1)].join(' › ')}</small>
          <h2 dir="auto">
            <a href={url}>
              {title}
              {!attachment && heading && heading !== title && <span> › {heading}</span>}
            </a>
          </h2>
          {attachment && (
            <a class="hit-file" href={sourceUrl({ url, attachment })} target="_blank" dir="auto">
              <Icon path={mdiPaperclip} />
              <span>{[placeInFile(attachment), heading].filter(Boolean).join(' › ')}</span>
            </a>
          )}
          <p class="clamped" dir="auto" dangerouslySetInnerHTML={{ __html: snippet }} />
        </li>
      ))}
    </ol>
  );
}
