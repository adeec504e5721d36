import { useRef } from 'preact/hooks';

/**
 * A key that changes with the id in the address. Something new that is stored and gets its id
 * calls `adopt` first, and so stays on the screen with its focus and its typed text.
 */
export function useSitting(id: string | undefined): { key: number; adopt: (id: string) => void } {
  const sitting = useRef({ id, key: 0, adopted: undefined as string | undefined });
  const { key, adopted } = sitting.current;
  if (sitting.current.id !== id) {
    sitting.current = { id, key: id !== undefined && id === adopted ? key : key + 1, adopted: undefined };
  }
  return { key: sitting.current.key, adopt: (stored) => void (sitting.current.adopted = stored) };
}
