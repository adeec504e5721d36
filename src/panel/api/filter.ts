/** Writes the API's `filter` from the fields that have a value. Quoting keeps what was typed a value. */
export function filterOf(terms: Record<string, string | string[] | undefined>): string | undefined {
  const written = Object.entries(terms).flatMap(([field, values = []]) =>
    [values]
      .flat()
      .map((value) => value.trim())
      .filter(Boolean)
      .map((value) => `${field}:"${value.replace(/["\\]/g, '\\$&')}"`),
  );
  return written.join(' ') || undefined;
}

/** As a field's values, they match in any order. */
export function wordsOf(text = ''): string[] {
  return text.split(/\s+/);
}
