import type { ReactNode } from 'react';
import { TextField, type Bound } from '../../../panel/components/fields';

/** The reader's own, as in its tokens.css. */
const DEFAULT_ACCENT = '#2453c2';

/** What is being typed may be no colour yet. */
export function shownAccent(typed: string | null): string {
  const colour = typed?.trim().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3') ?? '';
  return /^#[\da-f]{6}$/i.test(colour) ? colour : DEFAULT_ACCENT;
}

export function AccentField(field: Bound<string>): ReactNode {
  return (
    <div className="site-accent">
      <TextField
        label="Accent colour"
        hint="For links and buttons. It is made darker or lighter where text needs that."
        placeholder={DEFAULT_ACCENT}
        {...field}
      />
      <input
        type="color"
        aria-label="Pick a colour"
        value={shownAccent(field.value)}
        onChange={(event) => field.onChange(event.target.value)}
      />
    </div>
  );
}
