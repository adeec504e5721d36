import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { ItemSummary } from '../../../../contracts/items';
import type { Query, Rows } from '../../../../panel/api/queries';
import { Card } from '../../../../panel/components/Card';
import { Loaded } from '../../../../panel/components/states';
import { useCollectionName } from '../../../../panel/items/collections';
import { pathTo } from '../../../../panel/paths';

interface Props {
  title: string;
  query: Query<Rows<ItemSummary[]>>;
  /** Where the whole list is. */
  all: string;
  opens?: 'editor' | 'review';
  isCounted?: boolean;
  aside: (item: ItemSummary) => ReactNode;
}

/** A list with nothing in it is left out. */
export function WorkList({ title, query, all, opens = 'editor', isCounted = true, aside }: Props): ReactNode {
  const collectionName = useCollectionName();
  const total = query.data?.total;
  if (!total && query.error === undefined) return null;
  const more = (
    <Link to={all} className="hub-back" aria-label={`See all: ${title}`}>
      See all
    </Link>
  );
  return (
    <Card title={title} count={isCounted ? total : undefined} action={total ? more : undefined}>
      <Loaded query={query}>
        {({ rows }) => (
          <ul className="hub-list">
            {rows.map((item) => (
              <li key={item.id}>
                <div className="hub-grow">
                  <Link to={pathTo(opens, item.id)} className="hub-link" dir="auto">
                    {item.title}
                  </Link>
                  <p className="hub-muted hub-small">{collectionName(item.collectionId)}</p>
                  {item.reason && item.status !== 'submitted' && <p className="hub-quote">{item.reason}</p>}
                </div>
                <span className="hub-muted hub-small">{aside(item)}</span>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
