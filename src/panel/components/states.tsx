import { Button, Loader } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { messageOf, Unreachable } from '../api/client';
import type { Query } from '../api/queries';
import { Notice } from './Notice';

export function Loading(): ReactNode {
  return (
    <div className="hub-empty" aria-busy>
      <Loader small>Loading</Loader>
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="hub-empty">
      <strong>{title}</strong>
      {children && <div className="hub-muted">{children}</div>}
    </div>
  );
}

/** Shows a query's data, or that it is loading, or why it failed. */
export function Loaded<T>({
  query,
  children,
}: {
  query: Query<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  const { data, error, mutate } = query;
  if (error === undefined) return data === undefined ? <Loading /> : children(data);
  // A form that is being filled in outlasts a lost connection.
  if (data !== undefined && error instanceof Unreachable) return children(data);
  const retry = (
    <Button variant="tertiary" onClick={() => void mutate()}>
      Try again
    </Button>
  );
  return (
    <Notice tone="danger" actions={retry}>
      {messageOf(error)}
    </Notice>
  );
}
