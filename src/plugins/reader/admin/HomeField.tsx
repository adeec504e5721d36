import { Combobox, ComboboxOption, Field } from '@strapi/design-system';
import { useDeferredValue, useState, type ReactNode } from 'react';
import { LIMITS } from '../../../contracts/limits';
import type { Site } from '../../../contracts/site';
import { useAnswer } from '../../../panel/api/queries';
import type { Bound } from '../../../panel/components/fields';

export function HomeField({ name, value: home, onChange }: Bound<Site['home']>): ReactNode {
  /** What stands in the box while the admin is searching. */
  const [typed, setTyped] = useState<string>();
  const q = useDeferredValue(typed?.trim().slice(0, LIMITS.queryLength));
  const found = useAnswer('GET /api/search', q ? { query: { q, mode: 'keyword' } } : null, {
    keepPreviousData: true,
  });
  const hits = (q && found.data?.hits) || [];

  function choose(page: Site['home'] | undefined): void {
    if (page === undefined) return;
    setTyped(undefined);
    onChange(page);
  }

  return (
    <Field.Root
      name={name}
      hint="The site opens with it, for those who may read it. Others see the collections."
    >
      <Field.Label>Home page</Field.Label>
      <Combobox
        placeholder="Search for a page"
        autocomplete="none"
        value={home?.id}
        textValue={typed ?? home?.title ?? ''}
        onInputChange={(event) => setTyped(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
        onChange={(id?: string) => choose(hits.find((hit) => hit.id === id))}
        onClear={() => choose(null)}
        noOptionsMessage={() => (found.error ? 'The search failed' : q ? 'No page found' : 'Type to search')}
      >
        {hits.map(({ id, title, collectionName }) => (
          <ComboboxOption key={id} value={id} textValue={title}>
            {title} · {collectionName}
          </ComboboxOption>
        ))}
      </Combobox>
      <Field.Hint />
    </Field.Root>
  );
}
