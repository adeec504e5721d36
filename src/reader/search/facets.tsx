import { mdiCheck } from '@mdi/js';
import type { VNode } from 'preact';
import type { SearchResult } from '../../contracts/search';
import { navigate, place } from '../core/router';
import { Icon } from '../ui/icon';
import { searchHref } from './search-address';

const SHOWN = 12;

interface FacetProps {
  title: string;
  /** Its parameter in the address. */
  name: string;
  found: { value: string; label: string; count?: number }[];
}

function Facet({ title, name, found }: FacetProps): VNode | null {
  const chosen = place.value.query.getAll(name);
  // A choice that finds nothing must stay on the screen, or it could not be taken back.
  const unfound: typeof found = chosen
    .filter((value) => !found.some((one) => one.value === value))
    .map((value) => ({ value, label: value }));
  const values = [...unfound, ...found.filter(({ value }, index) => index < SHOWN || chosen.includes(value))];
  if (values.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div class="chips">
        {values.map(({ value, label, count }) => {
          const on = chosen.includes(value);
          const toggled = on ? chosen.filter((other) => other !== value) : [...chosen, value];
          return (
            <button
              key={value}
              type="button"
              class="chip"
              aria-pressed={on}
              onClick={() => navigate(searchHref({ [name]: toggled }))}
            >
              {on && <Icon path={mdiCheck} />}
              <span dir="auto">{label}</span> <small>{count?.toLocaleString()}</small>
            </button>
          );
        })}
      </div>
    </section>
  );
}

const MODES = { hybrid: 'Both', keyword: 'Words', semantic: 'Meaning' };

export function Facets({ facets, mode }: { facets: SearchResult['facets']; mode: string }): VNode {
  return (
    <div class="facets">
      <Facet
        title="Collections"
        name="collection"
        found={facets.collections.map(({ slug, name, count }) => ({ value: slug, label: name, count }))}
      />
      <Facet title="Tags" name="tag" found={facets.tags.map((tag) => ({ ...tag, label: tag.value }))} />

      <section aria-label="Match by">
        <h2>Match by</h2>
        <div class="chips">
          {Object.entries(MODES).map(([value, label]) => (
            <button
              key={value}
              type="button"
              class="chip"
              aria-pressed={value === mode}
              onClick={() => navigate(searchHref({ mode: value }))}
            >
              {label}
            </button>
          ))}
        </div>
      </section>
    </div>
  );
}
