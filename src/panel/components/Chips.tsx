import { Cross } from '@strapi/icons';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  values: string[];
  nameOf?: (value: string) => string;
  onRemove?: (value: string) => void;
}

export function Chips({ label, values, nameOf = (value) => value, onRemove }: Props): ReactNode {
  if (values.length === 0) return null;
  return (
    <ul className="hub-chips" aria-label={label}>
      {values.map((value) => (
        <li key={value}>
          {nameOf(value)}
          {onRemove && (
            <button type="button" aria-label={`Remove ${nameOf(value)}`} onClick={() => onRemove(value)}>
              <Cross aria-hidden width={12} height={12} />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
