const PREFIX = 'techdocs.';

/** What this browser remembers. Storage can be switched off or full, and the reader works without it. */
export function recall<T>(key: string): T | undefined {
  if (typeof window === 'undefined') return undefined;
  try {
    return (JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. Returns whether the browser took it. */
export function remember(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
