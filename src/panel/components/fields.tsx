import { Checkbox, Field, SingleSelect, SingleSelectOption, Textarea } from '@strapi/design-system';
import { createContext, useContext, useId, useState, type InputHTMLAttributes, type ReactNode } from 'react';
import { LIMITS } from '../../contracts/limits';

/** The API's `errors`, by field, for the form around. */
export const FieldErrors = createContext<Record<string, string[]>>({});

export interface Bound<T> {
  name?: string;
  value: T;
  onChange: (value: T) => void;
}

interface Labelled {
  label: string;
  hint?: string;
  required?: boolean;
  disabled?: boolean;
}

export interface Fields<V> {
  values: V;
  bind: <K extends keyof V & string>(name: K) => Bound<V[K]>;
}

export function useFields<V extends object>(initial: V): Fields<V> {
  const [values, setValues] = useState(initial);
  return {
    values,
    bind: (name) => ({
      name,
      value: values[name],
      onChange: (value) => setValues((current) => ({ ...current, [name]: value })),
    }),
  };
}

function Frame({
  label,
  hint,
  required,
  name,
  children,
}: Labelled & { name?: string; children: ReactNode }): ReactNode {
  const error = useContext(FieldErrors)[name ?? '']?.join('. ');
  return (
    <Field.Root name={name} hint={hint} error={error} required={required} minWidth={0}>
      <Field.Label>{label}</Field.Label>
      {children}
      <Field.Hint />
      <Field.Error />
    </Field.Root>
  );
}

export type TextProps = Labelled &
  Bound<string> &
  Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange' | 'size'> & { suggestions?: string[] };

export function TextField({ label, hint, onChange, suggestions, ...input }: TextProps): ReactNode {
  const list = useId();
  return (
    <Frame label={label} hint={hint} name={input.name} required={input.required}>
      <Field.Input
        autoComplete="off"
        {...input}
        list={suggestions && list}
        onChange={(event) => onChange(event.target.value)}
      />
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </Frame>
  );
}

export function NewPasswordField(props: TextProps): ReactNode {
  return (
    <TextField
      type="password"
      autoComplete="new-password"
      minLength={LIMITS.passwordMinLength}
      hint={`At least ${LIMITS.passwordMinLength} characters.`}
      {...props}
    />
  );
}

export function LongTextField(props: Labelled & Bound<string> & { maxLength: number }): ReactNode {
  const { value, onChange, maxLength, disabled } = props;
  return (
    <Frame {...props}>
      <Textarea
        value={value}
        maxLength={maxLength}
        disabled={disabled}
        onChange={(event) => onChange(event.target.value)}
      />
    </Frame>
  );
}

/** The design system's select takes no empty value. */
const NOTHING = '(none)';

export function SelectField<T extends string>(
  props: Labelled & Bound<T> & { options: Partial<Record<NoInfer<T>, string>> | [NoInfer<T>, string][] },
): ReactNode {
  const { value, onChange, options, disabled } = props;
  const pairs = Array.isArray(options) ? options : Object.entries<string | undefined>(options);
  return (
    <Frame {...props}>
      <SingleSelect
        value={value || NOTHING}
        disabled={disabled}
        placeholder="Choose"
        onChange={(chosen) => onChange((chosen === NOTHING ? '' : chosen) as T)}
      >
        {pairs.map(([key, text]) => (
          <SingleSelectOption key={key} value={key || NOTHING}>
            {text}
          </SingleSelectOption>
        ))}
      </SingleSelect>
    </Frame>
  );
}

export function CheckField({ label, hint, value, onChange, disabled }: Labelled & Bound<boolean>): ReactNode {
  return (
    <div>
      <Checkbox checked={value} disabled={disabled} onCheckedChange={(checked) => onChange(checked === true)}>
        {label}
      </Checkbox>
      {hint && <p className="hub-check-hint">{hint}</p>}
    </div>
  );
}
