/** `text` on one line and within `limit` characters, cut at a space where it has one. */
export function shorten(text: string, limit: number): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (line.length <= limit) return line;
  const cut = line.slice(0, limit).replace(/ \S*$|.$/, '');
  return `${cut.replace(/\p{Surrogate}$/u, '')}…`;
}
