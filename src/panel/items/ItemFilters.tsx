import type { ReactNode } from 'react';
import { filterOf, wordsOf } from '../api/filter';
import { SelectField } from '../components/fields';
import { SearchField } from '../components/SearchField';
import { useViewState, type ViewState } from '../components/view-state';
import { useCollections } from './collections';
import { useTags } from './tags';

interface ItemListQuery {
  page: number;
  size: number;
  sort?: string;
  collection?: string;
  filter?: string;
}

export function itemQuery(view: ViewState, terms: Record<string, string | undefined> = {}): ItemListQuery {
  return {
    ...view.paging,
    sort: view.get('sort'),
    collection: view.get('collection'),
    filter: filterOf({ title: wordsOf(view.get('q')), tag: view.get('tag'), ...terms }),
  };
}

export function isFiltered(view: ViewState): boolean {
  return ['q', 'collection', 'tag'].some((name) => view.get(name) !== undefined);
}

export function CollectionFilter(): ReactNode {
  const collections = useCollections().data ?? [];
  const options = collections.map(({ id, name }): [string, string] => [id, name]);
  return (
    <SelectField
      label="Collection"
      options={[['', 'All'], ...options]}
      {...useViewState().bind('collection')}
    />
  );
}

export function ItemFilters({ children }: { children?: ReactNode }): ReactNode {
  const view = useViewState();
  const tags = useTags(view.get('collection'));
  return (
    <div className="hub-filters" role="search">
      <SearchField label="Search" placeholder="Words of a title" {...view.bind('q')} />
      <CollectionFilter />
      {children}
      <SearchField label="Tag" placeholder="Any" suggestions={tags} {...view.bind('tag')} />
    </div>
  );
}
