import { Checkbox } from '@strapi/design-system';
import { CaretDown, CaretUp } from '@strapi/icons';
import type { ReactNode } from 'react';
import type { Bound } from './fields';

export interface Column<Row> {
  name: string;
  cell: (row: Row) => ReactNode;
  /** The API's name for it in `sort`. */
  sort?: string;
  kind?: 'number' | 'actions' | 'short';
}

export interface Selection<Row> {
  has: (row: Row) => boolean;
  set: (rows: Row[], selected: boolean) => void;
  nameOf: (row: Row) => string;
}

export interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  keyOf?: (row: Row) => string;
  order?: Bound<string>;
  selection?: Selection<Row>;
}

function Heading<Row>({ column, order }: { column: Column<Row>; order?: Bound<string> }): ReactNode {
  const { name, sort, kind } = column;
  if (!sort || !order) {
    return (
      <th scope="col" data-kind={kind}>
        <span className={kind === 'actions' ? 'hub-unseen' : undefined}>{name}</span>
      </th>
    );
  }
  const [up, down] = [order.value === sort, order.value === `-${sort}`];
  return (
    <th scope="col" data-kind={kind} aria-sort={up ? 'ascending' : down ? 'descending' : undefined}>
      <button type="button" onClick={() => order.onChange(up ? `-${sort}` : sort)}>
        {name}
        {up && <CaretUp aria-hidden />}
        {down && <CaretDown aria-hidden />}
      </button>
    </th>
  );
}

/** A plain table, since the design system's is a grid that cannot fold into cards on a phone. */
export function DataTable<Row>({
  label,
  columns,
  rows,
  keyOf,
  order,
  selection,
}: TableProps<Row>): ReactNode {
  const chosen = rows.filter((row) => selection?.has(row)).length;
  return (
    <table className="hub-table" aria-label={label} data-selectable={selection !== undefined}>
      <thead>
        <tr>
          {selection && (
            <td data-kind="select">
              <Checkbox
                aria-label="Select all on this page"
                checked={chosen === rows.length || (chosen > 0 && 'indeterminate')}
                onCheckedChange={() => selection.set(rows, chosen < rows.length)}
              />
            </td>
          )}
          {columns.map((column) => (
            <Heading key={column.name} column={column} order={order} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={keyOf?.(row) ?? index} data-selected={selection?.has(row)}>
            {selection && (
              <td data-kind="select">
                <Checkbox
                  aria-label={`Select ${selection.nameOf(row)}`}
                  checked={selection.has(row)}
                  onCheckedChange={(checked) => selection.set([row], checked === true)}
                />
              </td>
            )}
            {columns.map(({ name, cell, kind }, place) => (
              <td key={name} data-kind={place === 0 ? 'first' : kind} data-name={name}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
