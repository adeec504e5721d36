import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { firstRows } from '../core/all-rows';
import { hub } from '../core/hub';
import { useLoad } from '../core/use-load';
import { Button } from '../ui/button';

const SHOWN = 5;

interface LinksProps {
  title: string;
  pages: { id: string; title: string; url: string }[] | undefined;
  children?: ComponentChildren;
}

function Links({ title, pages, children }: LinksProps): VNode | null {
  if (!pages?.length) return null;
  return (
    <nav aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {pages.map((page) => (
          <li key={page.id}>
            <a href={page.url} dir="auto">
              {page.title}
            </a>
          </li>
        ))}
      </ul>
      {children}
    </nav>
  );
}

/** These only add to a page, so it says nothing when they cannot be loaded. */
export function PageLinks({ itemId }: { itemId: string }): VNode {
  const params = { id: itemId };
  const [all, setAll] = useState(false);
  const related = useLoad(
    (signal) => hub.call('GET /api/items/:id/related', { params, query: { k: SHOWN }, signal }),
    [itemId],
  );
  const { data: backlinks } = useLoad(
    (signal) =>
      firstRows(
        (query) => hub.list('GET /api/items/:id/backlinks', { params, query, signal }),
        all ? Infinity : SHOWN,
      ),
    [itemId, all],
  );
  return (
    <div class="page-links">
      <Links title="Related pages" pages={related.data} />
      <Links title="Pages that link here" pages={backlinks?.rows}>
        {backlinks && backlinks.total > SHOWN && (
          <Button onClick={() => setAll(!all)}>{all ? 'Show fewer' : `Show all ${backlinks.total}`}</Button>
        )}
      </Links>
    </div>
  );
}
