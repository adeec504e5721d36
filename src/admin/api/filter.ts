/** Writes the API's `filter` from the fields that have a value. Quoting keeps what was typed a value. */
export function filterOf(terms: Record<string, string | undefined>): string | undefined {
  const written = Object.entries(terms).flatMap(([field, value]) =>
    value?.trim() ? [`${field}:"${value.trim().replace(/["\\]/g, '\\$&')}"`] : [],
  );
  return written.join(' ') || undefined;
}
