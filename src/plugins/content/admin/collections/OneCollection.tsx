import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { Collection } from '../../../../contracts/collections';
import { SelectField } from '../../../../panel/components/fields';
import { Empty, Loaded } from '../../../../panel/components/states';
import { useViewState } from '../../../../panel/components/view-state';
import { useCollections } from '../../../../panel/items/collections';
import { PATHS } from '../../../../panel/paths';

/** The collection that the page's address names, or else the first. */
export function useChosenCollection(): Collection | undefined {
  const { data } = useCollections();
  const wanted = useViewState().get('collection');
  return data?.find(({ id, slug }) => id === wanted || slug === wanted) ?? data?.[0];
}

interface Props {
  /** Further fields, beside the choice of the collection. */
  filters?: ReactNode;
  children: (collection: Collection) => ReactNode;
}

/** The body of a page that shows one collection at a time. */
export function OneCollection({ filters, children }: Props): ReactNode {
  const view = useViewState();
  const chosen = useChosenCollection();
  const none = (
    <Empty title="There is no collection yet">
      <Link to={PATHS.collections}>Add one</Link>, or <Link to={PATHS.imports}>import your docs</Link>.
    </Empty>
  );
  return (
    <Loaded query={useCollections()}>
      {(all) =>
        chosen ? (
          <>
            <div className="hub-filters">
              <SelectField
                label="Collection"
                options={all.map(({ id, name }): [string, string] => [id, name])}
                value={chosen.id}
                onChange={(collection) => view.set({ collection, language: '' })}
              />
              {filters}
            </div>
            {children(chosen)}
          </>
        ) : (
          none
        )
      }
    </Loaded>
  );
}
