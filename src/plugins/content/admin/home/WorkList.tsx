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
  empty: string;
  /** Where the whole list is. */
  all: string;
  opens?: 'editor' | 'review';
  aside: (item: ItemSummary) => ReactNode;
}

export function WorkList({ title, query, empty, all, opens = 'editor', aside }: Props): ReactNode {
  const collectionName = useCollectionName();
  const total = query.data?.total;
  const more = (
    <Link to={all} className="hub-back" aria-label={`See all: ${title}`}>
      See all
    </Link>
  );
  return (
    <Card title={title} count={total} action={total ? more : undefined}>
      <Loaded query={query}>
        {({ rows }) =>
          rows.length === 0 ? (
            <p className="hub-empty hub-muted">{empty}</p>
          ) : (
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
          )
        }
      </Loaded>
    </Card>
  );
}
