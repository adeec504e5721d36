import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { ItemSummary } from '../../contracts/items';
import type { Column } from '../components/DataTable';
import { When } from '../components/When';
import { useCollectionName } from './collections';

/** A page without an address is shown as plain text. */
export function titleColumn(addressOf: (item: ItemSummary) => string | undefined): Column<ItemSummary> {
  return {
    name: 'Title',
    sort: 'title',
    cell(item) {
      const to = addressOf(item);
      return (
        <>
          {to === undefined ? (
            <strong dir="auto">{item.title}</strong>
          ) : (
            <Link to={to} className="hub-link" dir="auto">
              {item.title}
            </Link>
          )}
          <p className="hub-muted hub-small">{item.slug}</p>
        </>
      );
    },
  };
}

function CollectionName({ id }: { id: string }): ReactNode {
  return <span className="hub-clip">{useCollectionName()(id)}</span>;
}

export const collectionColumn: Column<{ collectionId: string }> = {
  name: 'Collection',
  kind: 'short',
  cell: ({ collectionId }) => <CollectionName id={collectionId} />,
};

export function timeColumn(
  name: string,
  field: 'updatedAt' | 'submittedAt' | 'deletedAt',
): Column<ItemSummary> {
  return { name, kind: 'short', sort: field, cell: (item) => <When time={item[field]} /> };
}
