import { Button } from '@strapi/design-system';
import { useEffect, useState, type ReactNode } from 'react';
import type { ItemSummary } from '../../contracts/items';
import type { Query, Rows } from '../api/queries';
import type { Column } from '../components/DataTable';
import { PagedTable } from '../components/PagedTable';
import { Empty } from '../components/states';
import { useViewState } from '../components/view-state';
import type { Slots } from '../slots';
import { isFiltered } from './ItemFilters';
import { STEPS, stepsOpenTo } from './steps';
import { useSteps, type Steps } from './use-steps';

interface Props {
  label: string;
  query: Query<Rows<ItemSummary[]>>;
  columns: Column<ItemSummary>[];
  actions: (item: ItemSummary, steps: Steps) => ReactNode;
  empty: ReactNode;
  /** What else can be done with a selection. */
  bulkActions?: Slots['bulkActions'];
}

/** Pages with their steps, for one or for many. A selection lasts from one page of the list to the next. */
export function ItemTable({ label, query, columns, actions, empty, bulkActions = [] }: Props): ReactNode {
  const view = useViewState();
  const [picked, setPicked] = useState<ItemSummary[]>([]);
  const steps = useSteps((_, done) => select(done, false));
  const filters = ['q', 'collection', 'tag', 'set', 'mine'].map(view.get).join();
  useEffect(() => setPicked([]), [filters]);

  function select(items: ItemSummary[], selected: boolean): void {
    const others = (all: ItemSummary[]): ItemSummary[] =>
      all.filter(({ id }) => !items.some((item) => item.id === id));
    setPicked((current) => [...others(current), ...(selected ? items : [])]);
  }

  const open = [...new Set(picked.flatMap(stepsOpenTo))];
  const selection = {
    has: (item: ItemSummary): boolean => picked.some(({ id }) => id === item.id),
    nameOf: (item: ItemSummary): string => item.title,
    set: select,
  };
  const selectable = bulkActions.length > 0 || query.data?.rows.some((item) => stepsOpenTo(item).length > 0);
  return (
    <>
      <PagedTable
        label={label}
        query={query}
        keyOf={({ id }) => id}
        order={view.bind('sort')}
        columns={[
          ...columns,
          {
            name: 'Actions',
            kind: 'actions',
            cell: (item) => <div className="hub-row">{actions(item, steps)}</div>,
          },
        ]}
        selection={selectable ? selection : undefined}
        empty={
          isFiltered(view) ? (
            <Empty title="No page matches">Try fewer words, or clear a filter.</Empty>
          ) : (
            empty
          )
        }
      />
      {picked.length > 0 && (
        <div className="hub-bulk hub-row" role="group" aria-label="Selected pages">
          <strong role="status">{picked.length} selected</strong>
          <Button variant="ghost" onClick={() => setPicked([])}>
            Clear
          </Button>
          <div className="hub-row hub-end">
            {bulkActions.map(({ label: name, Component }) => (
              <Component key={name} label={name} items={picked} done={() => setPicked([])} />
            ))}
            {open.map((name) => {
              const items = picked.filter((item) => stepsOpenTo(item).includes(name));
              return (
                <Button
                  key={name}
                  variant={STEPS[name].danger ? 'danger-light' : 'secondary'}
                  onClick={() => steps.start(name, items)}
                >
                  {STEPS[name].label + (items.length < picked.length ? ` (${items.length})` : '')}
                </Button>
              );
            })}
          </div>
        </div>
      )}
      {steps.dialog}
    </>
  );
}
