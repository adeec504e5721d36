import type { ComponentChildren, VNode } from 'preact';
import { useAction } from '../core/use-action';
import { Button } from './button';
import { Refusal } from './states';

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="field">
      <label>
        <span>{label}</span>
        {children}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

export function Check({
  name,
  checked,
  children,
}: {
  name: string;
  checked?: boolean;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="check">
      <input type="checkbox" name={name} defaultChecked={checked} />
      {children}
    </label>
  );
}

/** The text of a form's field by its name; empty when it is absent or unticked. */
export type Fields = (name: string) => string;

export interface FormProps {
  submit: string;
  danger?: boolean;
  onSubmit: (field: Fields) => Promise<unknown>;
  onCancel?: () => void;
  children: ComponentChildren;
}

/** Shows a refusal in place, and keeps what was typed. */
export function Form({ submit, danger, onSubmit, onCancel, children }: FormProps): VNode {
  const action = useAction();
  return (
    <form
      class="form"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        action.run(() => onSubmit((name) => (data.get(name) as string | null) ?? ''));
      }}
    >
      {children}
      <Refusal error={action.error} />
      <div class="actions">
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button type="submit" look={danger ? 'danger' : 'filled'} busy={action.busy}>
          {submit}
        </Button>
      </div>
    </form>
  );
}
