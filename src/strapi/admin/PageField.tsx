import { Combobox, ComboboxOption, Field, Flex, Link } from '@strapi/design-system';
import { useField } from '@strapi/strapi/admin';
import { forwardRef, useDeferredValue, useState, type ReactNode } from 'react';
import { SWRConfig, type SWRConfiguration } from 'swr';
import { LIMITS } from '../../contracts/limits';
import { useAnswer } from '../../panel/api/queries';
import { useStrapiSignIn } from '../../panel/api/sign-in';

interface Props {
  name: string;
  label?: ReactNode;
  labelAction?: ReactNode;
  hint?: ReactNode;
  required?: boolean;
  disabled?: boolean;
}

const QUERIES: SWRConfiguration = { shouldRetryOnError: false, provider: () => new Map() };
const HIDDEN = 'A page that is gone, or that you may not read';

const Picker = forwardRef<HTMLInputElement, Props>(function Picker(props, ref): ReactNode {
  const { name, label, labelAction, hint, required, disabled } = props;
  const { value, error, onChange } = useField<string | null>(name);
  /** What stands in the box while the editor is searching. */
  const [typed, setTyped] = useState<string>();
  const q = useDeferredValue(typed?.trim().slice(0, LIMITS.queryLength));
  const chosen = useAnswer('GET /api/items/:id', value ? { params: { id: value } } : null);
  const found = useAnswer('GET /api/search', q ? { query: { q, mode: 'keyword' } } : null, {
    keepPreviousData: true,
  });

  function choose(id: string | null): void {
    setTyped(undefined);
    onChange(name, id);
  }

  return (
    <Field.Root name={name} error={error} hint={hint} required={required}>
      <Flex justifyContent="space-between">
        <Field.Label action={labelAction}>{label}</Field.Label>
        {chosen.data && (
          <Link href={chosen.data.url} isExternal>
            Open
          </Link>
        )}
      </Flex>
      <Combobox
        ref={ref}
        disabled={disabled}
        placeholder="Search the docs"
        autocomplete="none"
        value={value ?? undefined}
        textValue={typed ?? chosen.data?.title ?? (chosen.error ? HIDDEN : '')}
        onInputChange={(event) => setTyped(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
        onChange={(id?: string) => id && choose(id)}
        onClear={() => choose(null)}
        noOptionsMessage={() => (found.error ? 'The search failed' : q ? 'No page found' : 'Type to search')}
      >
        {(q ? found.data?.hits : [])?.map(({ id, title, collectionName }) => (
          <ComboboxOption key={id} value={id} textValue={title}>
            {title} · {collectionName}
          </ComboboxOption>
        ))}
      </Combobox>
      <Field.Hint />
      <Field.Error />
    </Field.Root>
  );
});

/** Stores a page's id. Its title is asked of the hub as whoever looks, so the field shows nobody what they may not read. */
export default forwardRef<HTMLInputElement, Props>(function PageField(props, ref): ReactNode {
  useStrapiSignIn();
  return (
    <SWRConfig value={QUERIES}>
      <Picker {...props} ref={ref} />
    </SWRConfig>
  );
});
