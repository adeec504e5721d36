import type { ReactNode } from 'react';
import type { Bound } from './fields';

/** A row of views, of which one is shown. */
export function Choices({
  label,
  options,
  value,
  onChange,
}: Bound<string> & { label: string; options: Record<string, string> }): ReactNode {
  return (
    <div className="hub-choices" role="group" aria-label={label}>
      {Object.entries(options).map(([key, text]) => (
        <button key={key} type="button" aria-pressed={key === value} onClick={() => onChange(key)}>
          {text}
        </button>
      ))}
    </div>
  );
}
