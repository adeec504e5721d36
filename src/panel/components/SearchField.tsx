import { useEffect, useRef, useState, type ReactNode } from 'react';
import { LIMITS } from '../../contracts/limits';
import { TextField, type TextProps } from './fields';

const PAUSE_MS = 250;

/** Reports its value when the typing pauses. */
export function SearchField({ value, onChange, ...field }: TextProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const timer = useRef<number>();
  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => setTyped((current) => (current === value ? undefined : current)), [value, typed]);

  function type(text: string): void {
    setTyped(text);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => onChange(text), PAUSE_MS);
  }
  return (
    <TextField type="search" maxLength={LIMITS.tagLength} {...field} value={typed ?? value} onChange={type} />
  );
}
