/** Postgres refuses NULs and unpaired surrogates, in `text` and in `jsonb`. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '');
}

/** The same text however it was saved: no byte-order mark, and one kind of line end. */
export function cleanText(text: string): string {
  return storable(text)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}
